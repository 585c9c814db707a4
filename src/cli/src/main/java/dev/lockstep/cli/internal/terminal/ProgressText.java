package dev.lockstep.cli.internal.terminal;

import dev.lockstep.questions.internal.Failure;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out a line of progress in so many characters. The bar gives way to the words. */
record ProgressText(int width) {
    private static final int LONGEST_BAR = 30;
    private static final int SHORTEST_BAR = 8;

    /** The time left is at the pace of what was done in the last {@code nanos}, when it stood at {@code doneBefore}. */
    String bar(String label, long done, long total, long doneBefore, long nanos, String status) {
        String left = done <= doneBefore || done >= total
                ? ""
                : duration(Math.ceil((double) nanos / 1e9 * (double) (total - done) / (double) (done - doneBefore)))
                        + " left";
        String before = label + " " + percent(done, total);
        String after = joined(left, status);
        int cells = Math.min(LONGEST_BAR, width - before.length() - after.length() - " [] ".length());
        if (cells < SHORTEST_BAR) {
            return cut(joined(before, after));
        }
        int filled = (int) (cells * fraction(done, total));
        return cut(before + " [" + "=".repeat(filled) + " ".repeat(cells - filled) + "] " + after);
    }

    /** For work whose total is unknown. */
    String plain(String label, long nanos, String count, String status) {
        return cut(joined(label + " " + duration((double) nanos / 1e9), count, status));
    }

    static String percent(long done, long total) {
        return (int) (100 * fraction(done, total) + 1e-9) + "%";
    }

    private static double fraction(long done, long total) {
        return Math.max(0, Math.min(1, (double) done / (double) total));
    }

    private static String duration(double time) {
        long seconds = (long) time;
        return seconds < 3600
                ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    private String cut(String line) {
        String clean = Failure.oneLine(line);
        return clean.substring(0, Math.min(width, clean.length()));
    }
}
