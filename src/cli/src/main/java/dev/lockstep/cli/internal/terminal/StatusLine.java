package dev.lockstep.cli.internal.terminal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;

/**
 * The last line of a terminal, which shows a job's progress once the job has lasted two seconds. Other output erases it
 * first. Until then it costs one sleeping thread.
 */
final class StatusLine implements AutoCloseable {
    private static final long DELAY_MILLIS = 2000;
    private static final long REDRAW_MILLIS = 200;
    private static final int USUAL_COLUMNS = 80;

    /** A pipe's reader may print to the same terminal, as {@code head} does, but hardly this much. */
    private static final long MOST_PIPED_BYTES_SHOWN = 1 << 20;

    private final Terminal streams;
    private final IntFunction<String> text;
    private final Thread timer = new Thread(this::keepDrawing, "lockstep-progress");
    private final Erasing out;
    private final Erasing err;
    private int columns;
    private int shownLength;
    private boolean closed;

    /** The function returns the text for a line of at most so many characters. */
    StatusLine(Terminal streams, IntFunction<String> text) {
        this.streams = streams;
        this.text = text;
        out = new Erasing(streams.out());
        err = new Erasing(streams.err());
        timer.setDaemon(true);
        timer.start();
    }

    /** Returns the streams to use while this is open. */
    Terminal terminal() {
        return new Terminal(streams.in(), out, new PrintStream(err, true, StandardCharsets.UTF_8), true);
    }

    synchronized void draw() {
        if (columns == 0) {
            learnAboutTerminal();
        }
        if (closed || out.holdsTheLine() || err.holdsTheLine()) {
            return;
        }
        // Writing in the last column would make some terminals start a new line.
        String line = text.apply(columns - 1);
        streams.err().print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
        streams.err().flush();
        shownLength = line.length();
    }

    @Override
    public synchronized void close() {
        erase();
        closed = true;
        timer.interrupt();
    }

    private synchronized void erase() {
        if (shownLength > 0) {
            streams.err().print("\r" + " ".repeat(shownLength) + "\r");
            streams.err().flush();
            shownLength = 0;
        }
    }

    private void keepDrawing() {
        try {
            Thread.sleep(DELAY_MILLIS);
            // Leaves the prompt a clean line after Ctrl-C.
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
            while (true) {
                draw();
                Thread.sleep(REDRAW_MILLIS);
            }
        } catch (InterruptedException | IllegalStateException | OutOfMemoryError over) {
            // The job or the process has ended, or the job will say itself that the heap is full.
        }
    }

    private void learnAboutTerminal() {
        columns = USUAL_COLUMNS;
        if (!streams.writesProcessOutput()) {
            return;
        }
        try {
            Path standardOutput = Path.of("/dev/stdout");
            if (!Files.isSameFile(standardOutput, Path.of("/dev/stderr"))) {
                out.visibleBytes = Files.isRegularFile(standardOutput) ? 0 : MOST_PIPED_BYTES_SHOWN;
            }
            Process stty = new ProcessBuilder("stty", "size")
                    .redirectInput(new File("/dev/tty"))
                    .redirectError(Redirect.DISCARD)
                    .start();
            String size = new String(stty.getInputStream().readAllBytes(), StandardCharsets.US_ASCII).strip();
            if (size.matches("[0-9]+ [1-9][0-9]{1,3}")) {
                columns = Integer.parseInt(size.substring(size.indexOf(' ') + 1));
            }
        } catch (IOException notUnix) {
            // The usual width will do.
        }
    }

    /** A stream that may end on the same terminal. */
    final class Erasing extends OutputStream {
        private final OutputStream target;
        private long visibleBytes = Long.MAX_VALUE;
        private long written;
        private boolean unfinishedLine;

        private Erasing(OutputStream target) {
            this.target = target;
        }

        OutputStream target() {
            return target;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (length == 0) {
                return;
            }
            // The lock is not held while writing, since a pipe may block for long.
            synchronized (StatusLine.this) {
                if (written < visibleBytes) {
                    erase();
                }
                written += length;
                unfinishedLine = true;
            }
            target.write(bytes, offset, length);
            synchronized (StatusLine.this) {
                unfinishedLine = bytes[offset + length - 1] != '\n';
            }
        }

        @Override
        public void flush() throws IOException {
            target.flush();
        }

        private boolean holdsTheLine() {
            return unfinishedLine && written < visibleBytes;
        }
    }
}
