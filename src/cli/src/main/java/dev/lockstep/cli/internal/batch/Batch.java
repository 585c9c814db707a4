package dev.lockstep.cli.internal.batch;

import dev.lockstep.Lockstep;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.files.BatchRecords;
import dev.lockstep.questions.internal.files.InputFile;
import dev.lockstep.questions.internal.files.Spool;
import dev.lockstep.questions.internal.input.InputCursor;
import dev.lockstep.questions.internal.input.Source;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a question over files. Each device has a thread that takes the next file when it is free, and one more thread
 * reads the file after those, so a batch holds at most one input more than it has devices.
 */
public final class Batch<I> {
    /** Reading takes several times a file's size in memory, and more if it is compressed. */
    private static final int HEAP_PER_BYTE_READ_AHEAD = 32;

    private static final int FAILURES_OF_A_LOST_DEVICE = 2;

    /** Takes each file's records, from one thread at a time. An exception stops the batch. */
    @FunctionalInterface
    public interface Sink {
        void accept(InputFile file, Spool records, @Nullable Failure failure) throws IOException;
    }

    private record Task<I>(InputFile file, CompletableFuture<InputCursor<I>> reading) {}

    private final Question<I, ?> question;
    private final Iterator<InputFile> files;
    private final Path spoolFolder;
    private final Function<String, Source> sources;
    private final Consumer<String> notes;
    private final Sink sink;
    private final Object sinkLock = new Object();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private @Nullable Task<I> ahead;
    private boolean stopped;
    private int working;

    public Batch(
            Question<I, ?> question,
            List<InputFile> files,
            Path spoolFolder,
            Function<String, Source> sources,
            Consumer<String> notes,
            Sink sink) {
        this.question = question;
        this.files = files.iterator();
        this.spoolFolder = spoolFolder;
        this.sources = sources;
        this.notes = notes;
        this.sink = sink;
    }

    /** Returns when every file is done, or when every device has finished its file after a failure to write. */
    public void run(List<Lockstep> devices) throws IOException {
        List<Future<?>> workers = new ArrayList<>();
        synchronized (this) {
            ahead = startReading();
            working = devices.size();
        }
        for (Lockstep device : devices) {
            workers.add(threads.submit(() -> work(device)));
        }
        Throwable first = null;
        for (Future<?> worker : workers) {
            try {
                worker.get();
            } catch (ExecutionException e) {
                first = first == null ? e.getCause() : first;
            } catch (InterruptedException e) {
                stop();
                Thread.currentThread().interrupt();
                first = new InterruptedIOException();
            }
        }
        threads.shutdown();
        if (first instanceof IOException e) {
            throw e;
        } else if (first instanceof RuntimeException e) {
            throw e;
        } else if (first instanceof Error e) {
            throw e;
        }
    }

    private void work(Lockstep device) {
        boolean retired = false;
        int failuresInARow = 0;
        try {
            for (Task<I> task = take(); task != null; task = take()) {
                try (Spool records = new Spool(spoolFolder)) {
                    Failure failure =
                            BatchRecords.write(question, task.reading().join(), device, records);
                    synchronized (sinkLock) {
                        sink.accept(task.file(), records, failure);
                    }
                    failuresInARow = failure != null && failure.ofDevice() ? failuresInARow + 1 : 0;
                }
                retired = failuresInARow >= FAILURES_OF_A_LOST_DEVICE && retire();
                if (retired) {
                    notes.accept(
                            "a device failed on " + failuresInARow + " files in a row, so the others take the rest");
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!retired) {
                stop();
            }
        }
    }

    /** A lost device fails at once, and so would take nearly every file from those that work. The last one stays. */
    private synchronized boolean retire() {
        if (working == 1) {
            return false;
        }
        working--;
        return true;
    }

    private synchronized @Nullable Task<I> take() {
        Task<I> task = ahead;
        if (task != null) {
            // Readers use every core, so the next one starts only when this one is done.
            task.reading().join();
            ahead = stopped ? null : startReading();
        }
        return task;
    }

    private synchronized void stop() {
        stopped = true;
        if (ahead != null) {
            ahead.reading().join().close();
            ahead = null;
        }
    }

    private @Nullable Task<I> startReading() {
        if (!files.hasNext()) {
            return null;
        }
        InputFile file = files.next();
        return new Task<>(file, CompletableFuture.supplyAsync(() -> readAhead(file), threads));
    }

    /** A file that is too large to read beside the running jobs, or is a pipe and can be read only once, waits. */
    private InputCursor<I> readAhead(InputFile file) {
        Source source = sources.apply(file.name());
        InputCursor<I> reading = new InputCursor<>(question::read, source);
        if (new File(file.name()).isFile()
                && file.size() < Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE_READ_AHEAD) {
            reading.tryAhead();
        }
        return reading;
    }
}
