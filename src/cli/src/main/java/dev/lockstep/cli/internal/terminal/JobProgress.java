package dev.lockstep.cli.internal.terminal;

import dev.lockstep.core.Progress;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.formats.internal.io.ReadMeter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.input.JobWatcher;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What is known of how far a job has come, and the line that says so. */
public final class JobProgress implements JobWatcher {
    /** Among shorter activities, as on a file of many graphs, the bytes read say more. */
    private static final long LONG_ACTIVITY_NANOS = 1_000_000_000L;

    private final LongSupplier clock;
    private final long start;
    private String activity = "working";
    private boolean reading;
    private long activityStart;
    private @Nullable ReadMeter file;
    private long fileStart;
    private @Nullable Progress report;
    private long stageStart;
    private long doneAtStageStart;
    private int files;
    private int filesDone;
    private long filesStart;

    /** The clock counts nanoseconds. */
    JobProgress(LongSupplier clock) {
        this.clock = clock;
        start = clock.getAsLong();
    }

    @Override
    public synchronized void opened(ReadMeter meter) {
        file = meter;
        fileStart = clock.getAsLong();
    }

    @Override
    public synchronized void began(Activity next) {
        reading = next == Activity.READING;
        // A batch reads the next file while a device reports on this one.
        if (files == 0 || !reading) {
            activity = next.name();
            activityStart = clock.getAsLong();
            report = null;
        }
    }

    @Override
    public synchronized void reported(Progress next) {
        if (report == null || report.total() != next.total() || report.done() > next.done()) {
            stageStart = clock.getAsLong();
            doneAtStageStart = next.done();
        }
        report = next;
    }

    /** Makes the bar count the files of a batch. */
    public synchronized void beginFiles(int count) {
        files = count;
        filesStart = clock.getAsLong();
    }

    public synchronized void fileDone() {
        filesDone++;
        report = null;
    }

    /** Returns a line of at most so many characters. */
    synchronized String describe(int width) {
        long now = clock.getAsLong();
        ProgressText text = new ProgressText(width);
        boolean moreToRead = file != null && file.done() < file.total();
        if (files > 0) {
            String label = filesDone + "/" + files + " files";
            return text.bar(label, filesDone, files, 0, now - filesStart, filesDone == files ? "" : currentFile());
        } else if (file != null && (reading || (moreToRead && now - activityStart < LONG_ACTIVITY_NANOS))) {
            // With all bytes read, the graph is still to be built, and there is no time left to tell.
            return moreToRead
                    ? text.bar("reading", file.done(), file.total(), 0, now - fileStart, "")
                    : text.plain("reading", now - start, Sizes.format((double) file.done()) + " read", "");
        }
        String label = activity.toLowerCase(Locale.ROOT);
        if (report == null) {
            return text.plain(label, now - start, "", "");
        } else if (report.total() > 0) {
            return text.bar(label, report.done(), report.total(), doneAtStageStart, now - stageStart, report.status());
        }
        return text.plain(
                label,
                now - start,
                report.rounds() > 0 ? Plurals.count(report.rounds(), "round") : "",
                report.status());
    }

    private String currentFile() {
        if (report != null && report.total() > 0) {
            return "this file " + ProgressText.percent(report.done(), report.total());
        } else if (report != null) {
            return "this file " + Plurals.count(report.rounds(), "round");
        }
        return file != null && file.done() < file.total()
                ? "reading " + ProgressText.percent(file.done(), file.total())
                : "";
    }
}
