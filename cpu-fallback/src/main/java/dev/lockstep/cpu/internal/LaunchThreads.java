package dev.lockstep.cpu.internal;

import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shares a launch among threads. Algorithms make thousands of launches of a few microseconds, less than a pool takes
 * to wake a thread. So the caller starts at once and waits for no one to arrive, and workers spin briefly between
 * launches before they park.
 */
final class LaunchThreads {
    private static final int CHUNKS_PER_THREAD = 32;

    /** The processors that run between two looks for an interrupt. */
    private static final int SPAN = 512;

    private static final long SPIN_NANOS = 100_000;

    /**
     * Until the JIT has compiled a step, threads fight over its profile counters and starve the compiler, and are
     * slower than one alone. So workers keep out of each step's first moments in a process. The launcher's short jobs
     * have no such counters.
     */
    private static final long COLD_NANOS = Boolean.getBoolean("lockstep.shortJob") ? 0 : 25_000_000;

    private static final Map<Step, Long> COLD_NANOS_LEFT = new ConcurrentHashMap<>();

    private final int threads;
    private final List<Thread> workers = new ArrayList<>();
    private volatile @Nullable Launch current;
    private volatile boolean dismissed;

    LaunchThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("at least one thread is needed");
        }
        this.threads = threads;
    }

    void run(Step step, int processors, Object[] arguments) {
        if (threads == 1 || processors == 1) {
            runSpans(step, arguments, 0, processors, Thread.currentThread());
            return;
        }
        long start = System.nanoTime();
        long cold = COLD_NANOS_LEFT.getOrDefault(step, COLD_NANOS);
        Launch launch = new Launch(step, processors, arguments, threads, start + cold);
        current = launch;
        while (workers.size() < Math.min(threads, processors) - 1) {
            Thread worker = new Worker(workers.size() + 1);
            workers.add(worker);
            worker.start();
        }
        for (Thread worker : workers) {
            LockSupport.unpark(worker);
        }
        launch.help(0);
        launch.await();
        current = null;
        if (cold > 0) {
            COLD_NANOS_LEFT.put(step, Math.max(0, cold - (System.nanoTime() - start)));
        }
        launch.rethrow();
    }

    void dismiss() {
        dismissed = true;
        for (Thread worker : workers) {
            LockSupport.unpark(worker);
        }
    }

    private static void runSpans(Step step, Object[] arguments, int first, int end, Thread caller) {
        for (int from = first; from < end; from += SPAN) {
            Interrupts.check(caller);
            step.run(arguments, from, Math.min(end, from + SPAN));
        }
    }

    private static void pause(long idleSince) {
        if (System.nanoTime() - idleSince < SPIN_NANOS) {
            Thread.onSpinWait();
        } else {
            LockSupport.park();
        }
    }

    private final class Worker extends Thread {
        private final int number;

        Worker(int number) {
            super("lockstep-cpu");
            this.number = number;
            setDaemon(true);
        }

        @Override
        public void run() {
            long idleSince = System.nanoTime();
            while (!dismissed) {
                Launch launch = current;
                long early = launch == null ? 0 : launch.opensAt - System.nanoTime();
                if (early > 0) {
                    LockSupport.parkNanos(early);
                } else if (launch != null && launch.help(number)) {
                    idleSince = System.nanoTime();
                } else {
                    pause(idleSince);
                }
            }
        }
    }

    /**
     * Each thread has a share of the chunks, and helps with the others' only after its own. So a processor mostly stays on
     * one thread from launch to launch, and finds its cells in that core's cache.
     */
    private static final class Launch {
        /** Keeps the shares' counters a cache line apart. */
        private static final int SPACING = 16;

        private final Step step;
        private final int processors;
        private final Object[] arguments;
        private final int chunkLength;
        private final int chunks;
        private final int shares;
        private final long opensAt;
        private final Thread caller = Thread.currentThread();
        private final AtomicIntegerArray claimed;
        private final AtomicInteger finished = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Launch(Step step, int processors, Object[] arguments, int threads, long opensAt) {
            this.opensAt = opensAt;
            this.step = step;
            this.processors = processors;
            this.arguments = arguments;
            this.chunkLength = Sizes.ceilDiv(processors, threads * CHUNKS_PER_THREAD);
            this.chunks = Sizes.ceilDiv(processors, chunkLength);
            this.shares = Math.min(threads, chunks);
            this.claimed = new AtomicIntegerArray(shares * SPACING);
        }

        /** Runs chunks until none is left, and returns whether there were any. */
        boolean help(int thread) {
            int done = 0;
            for (int turn = 0; turn < shares; turn++) {
                done += runShare((thread + turn) % shares);
            }
            if (done > 0 && finished.addAndGet(done) == chunks && !caller.equals(Thread.currentThread())) {
                LockSupport.unpark(caller);
            }
            return done > 0;
        }

        void await() {
            long idleSince = System.nanoTime();
            while (finished.get() < chunks) {
                pause(idleSince);
            }
        }

        void rethrow() {
            Throwable thrown = failure;
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
            if (thrown instanceof Error error) {
                throw error;
            }
        }

        private int runShare(int share) {
            int first = (int) ((long) share * chunks / shares);
            int size = (int) ((share + 1L) * chunks / shares) - first;
            int done = 0;
            while (claimed.get(share * SPACING) < size) {
                int chunk = claimed.getAndIncrement(share * SPACING);
                if (chunk < size) {
                    run((first + chunk) * chunkLength);
                    done++;
                }
            }
            return done;
        }

        private void run(int first) {
            try {
                runSpans(step, arguments, first, first + Math.min(chunkLength, processors - first), caller);
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
        }
    }
}
