package dev.lockstep.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.cli.internal.Main;
import dev.lockstep.core.CancelledException;
import dev.lockstep.core.Progress;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.ReadMeter;
import dev.lockstep.questions.internal.input.JobWatcher;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
    private record Report(long done, long total, int rounds, String status) implements Progress {}

    private long seconds;
    private final JobProgress progress = new JobProgress(() -> seconds * 1_000_000_000L);

    @Test
    void aCallShowsItsShareTimeLeftAndStatus() {
        progress.began(JobWatcher.Activity.SOLVING);
        progress.reported(new Report(10, 100, 1, ""));
        seconds = 20;
        progress.reported(new Report(30, 100, 2, "girth from 6 to 8"));
        assertThat(progress.describe(79))
                .isEqualTo("solving 30% [=========                     ] 1:10 left, girth from 6 to 8");
        assertThat(progress.describe(30)).isEqualTo("solving 30%, 1:10 left, girth ");
    }

    @Test
    void aNewStageHasItsOwnPace() {
        progress.reported(new Report(90, 100, 1, ""));
        seconds = 500;
        progress.reported(new Report(0, 100, 1, ""));
        assertThat(progress.describe(79)).contains("0%").doesNotContain("left");
        seconds = 600;
        progress.reported(new Report(1, 100, 1, ""));
        assertThat(progress.describe(79)).endsWith("2:45:00 left");
    }

    @Test
    void anUnknownTotalShowsRoundsAndAReportEndsWithItsCall() {
        progress.began(JobWatcher.Activity.SOLVING);
        progress.reported(new Report(0, 0, 12, ""));
        seconds = 65;
        assertThat(progress.describe(79)).isEqualTo("solving 1:05, 12 rounds");
        progress.began(JobWatcher.Activity.CHECKING);
        assertThat(progress.describe(79)).isEqualTo("checking 1:05");
    }

    @Test
    void manyShortCallsShowTheBytesRead() {
        ReadMeter file = new ReadMeter(1000);
        progress.opened(file);
        file.add(250);
        seconds = 10;
        progress.began(JobWatcher.Activity.SOLVING);
        progress.reported(new Report(1, 2, 1, ""));
        assertThat(progress.describe(79)).startsWith("reading 25%").endsWith("0:30 left");
        seconds = 12;
        assertThat(progress.describe(79)).startsWith("solving 50%");
    }

    @Test
    void aBatchCountsFilesAndShowsTheCurrentOne() {
        progress.beginFiles(4);
        seconds = 10;
        progress.fileDone();
        progress.reported(new Report(1, 2, 1, ""));
        progress.began(JobWatcher.Activity.READING);
        assertThat(progress.describe(79)).startsWith("1/4 files 25%").endsWith("0:30 left, this file 50%");
    }

    @Test
    void otherOutputErasesTheLineAndIsNeverDrawnOver() throws IOException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), screen, new PrintStream(screen), true);
        try (StatusLine line = new StatusLine(terminal, width -> "bar")) {
            line.draw();
            line.terminal().out().write('a');
            line.draw();
            line.terminal().out().write('\n');
            line.draw();
        }
        assertThat(screen).hasToString("\rbar\r   \ra\n\rbar\r   \r");
    }

    @Test
    @Timeout(30)
    void aSlowReadIsShownOnlyToAPersonWhoDidNotAskForQuiet() throws Exception {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        ByteArrayOutputStream quiet = new ByteArrayOutputStream();
        ByteArrayOutputStream redirected = new ByteArrayOutputStream();
        List<Thread> runs = List.of(
                new Thread(() -> readUntilShown(shown, quiet, true, "--quiet")),
                new Thread(() -> readUntilShown(shown, redirected, false, "--summary")));
        runs.forEach(Thread::start);
        readUntilShown(shown, shown, true, "--summary");
        for (Thread run : runs) {
            run.join();
        }
        assertThat(shown.toString()).contains("\rreading 0:0", " \r", "-: 2 vertices");
        assertThat(quiet.toString()).isEmpty();
        assertThat(redirected.toString()).contains("-: 2 vertices").doesNotContain("\r");
    }

    @Test
    void anInterruptEndsARead() {
        try (Input input = Input.open(new ByteArrayInputStream(new byte[1 << 20]), "zeros", StandardCharsets.UTF_8)) {
            input.stream().readNBytes(1000);
            assertThat(input.meter().done()).isBetween(1000L, 1L << 19);
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> input.stream().readAllBytes()).isInstanceOf(CancelledException.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Thread.interrupted();
        }
    }

    /** Runs on an input that ends once a line has been drawn. */
    private static void readUntilShown(ByteArrayOutputStream shown, OutputStream err, boolean watched, String option) {
        InputStream stalling = new InputStream() {
            @Override
            public int read() {
                while (shown.size() == 0 && !Thread.currentThread().isInterrupted()) {
                    LockSupport.parkNanos(10_000_000);
                }
                return -1;
            }
        };
        InputStream edges = new ByteArrayInputStream("a b\n".repeat(50_000).getBytes(StandardCharsets.UTF_8));
        Main.run(
                List.of("info", option, "-"),
                new Terminal(
                        new SequenceInputStream(edges, stalling),
                        OutputStream.nullOutputStream(),
                        new PrintStream(err),
                        watched));
    }
}
