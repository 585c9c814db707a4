package dev.lockstep.core.internal.graph;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Short-lived threads for building graphs on the host. One worker means no thread but the caller's. */
public final class Workers {
    private Workers() {}

    public static int available() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Runs the workers {@code 0} to {@code count - 1} at once, waits for all, and throws the first failure. */
    public static void run(int count, IntConsumer worker) {
        if (count <= 1) {
            worker.accept(0);
            return;
        }
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Thread[] threads = new Thread[count - 1];
        for (int i = 0; i < threads.length; i++) {
            int id = i + 1;
            threads[i] = new Thread(() -> attempt(worker, id, failure), "lockstep-graph-" + id);
            threads[i].setDaemon(true);
            threads[i].start();
        }
        attempt(worker, 0, failure);
        joinAll(threads);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Shares the tasks {@code 0} to {@code tasks - 1} among at most so many threads. */
    public static void forEach(int threads, int tasks, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        run(Math.min(threads, tasks), worker -> {
            for (int claimed = next.getAndIncrement(); claimed < tasks; claimed = next.getAndIncrement()) {
                task.accept(claimed);
            }
        });
    }

    private static void attempt(IntConsumer worker, int id, AtomicReference<Throwable> failure) {
        try {
            worker.accept(id);
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    private static void joinAll(Thread[] threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
