package dev.lockstep.opencl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.core.CancelledException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SignalGuardTest {
    @Test
    void anInterruptEndsTheWaitForAnotherThreadsCompilation() throws Exception {
        try (SignalGuard compiling = new SignalGuard()) {
            FutureTask<Throwable> waiting = new FutureTask<>(() -> catchThrowable(() -> new SignalGuard().close()));
            Thread thread = new Thread(waiting);
            thread.start();
            thread.interrupt();
            assertThat(waiting.get(30, TimeUnit.SECONDS)).isInstanceOf(CancelledException.class);
        }
    }
}
