package dev.lockstep.cli.internal.batch;

import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on the last line of a terminal, with other lines printed above it. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final String BLANK_LINE = "\r" + " ".repeat(WIDTH) + "\r";

    private final PrintStream err;
    private volatile @Nullable ProgressBar bar;
    private String shown = "";

    public Progress(PrintStream err) {
        this.err = err;
    }

    /** Shows the bar. Until then, this only prints lines. */
    public void show(String task, int files) {
        bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(files)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(250)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
    }

    public void step() {
        ProgressBar current = bar;
        if (current != null) {
            current.step();
        }
    }

    public synchronized void println(String line) {
        erase();
        err.println(line);
        err.print(shown);
    }

    /** Makes way for other output on the same terminal, until the bar is next drawn. */
    public synchronized void erase() {
        if (!shown.isEmpty()) {
            err.print(BLANK_LINE);
        }
    }

    @Override
    public void close() {
        ProgressBar current = bar;
        if (current != null) {
            current.close();
            err.println();
        }
    }

    private synchronized void draw(String text) {
        shown = text;
        err.print("\r" + text);
    }
}
