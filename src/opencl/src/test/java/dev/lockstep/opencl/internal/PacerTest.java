package dev.lockstep.opencl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PacerTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void keepsPiecesOfAnHourLongLaunchFarBelowAWatchdogsTwoSeconds() {
        long nanosEach = 3600;
        Pacer pacer = new Pacer(1000, 1 << 24);
        for (long left = 1_000_000_000; left > 0; left -= pacer.piece()) {
            assertThat(pacer.piece() * nanosEach).isLessThan(SECOND / 5);
            pacer.took(pacer.piece() * nanosEach);
        }
        assertThat(pacer.piece() * nanosEach).isGreaterThan(SECOND / 50);
    }

    @Test
    void growsToItsLimitAndShrinksWhenProcessorsTurnSlow() {
        Pacer pacer = new Pacer(10, 1000);
        for (int i = 0; i < 9; i++) {
            pacer.took(1);
        }
        assertThat(pacer.piece()).isEqualTo(1000);
        pacer.took(SECOND);
        assertThat(pacer.piece()).isEqualTo(250);
        pacer.forget();
        pacer.took(SECOND);
        assertThat(pacer.piece()).isEqualTo(10);
    }
}
