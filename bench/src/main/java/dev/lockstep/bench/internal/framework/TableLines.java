package dev.lockstep.bench.internal.framework;

import dev.lockstep.bench.internal.report.PrintedRow;
import dev.lockstep.core.internal.Sizes;
import java.math.BigDecimal;
import java.math.MathContext;

/** Prints measurements as lines of the report's tables. */
final class TableLines {
    private TableLines() {}

    static PrintedRow of(Row row) {
        Timing ours = row.ours();
        Timing peer = row.peer();
        String against = peer == null
                ? " | | "
                : "%s%s | %s | %s (%s)"
                        .formatted(
                                peer.contestant(),
                                peer.peakBytes() > 0 ? " (" + memory(peer) + ")" : "",
                                time(peer.median()),
                                number(row.speedUp()),
                                ours.seconds().length + peer.seconds().length == 2
                                        ? "one run"
                                        : number(peer.best() / ours.worst()) + "–"
                                                + number(peer.worst() / ours.best()));
        String target = row.target() > 0 ? verdict(number(row.target()), row.missed()) : "";
        return new PrintedRow("| %s | %s | %s | %s | %s | %s | %s |"
                .formatted(
                        row.job(), row.input(), ours.contestant(), time(ours.median()), memory(ours), against, target));
    }

    static PrintedRow of(Limit limit) {
        return new PrintedRow("| %s | %s %s | at most %s |"
                .formatted(
                        limit.what(),
                        number(limit.value()),
                        limit.unit(),
                        verdict(number(limit.most()), limit.missed())));
    }

    private static String verdict(String target, boolean missed) {
        return target + (missed ? PrintedRow.MISSED : ": met");
    }

    private static String memory(Timing timing) {
        return timing.peakBytes() > 0 ? Sizes.format((double) timing.peakBytes()) : "";
    }

    private static String time(double seconds) {
        return seconds < 1 ? number(seconds * 1000) + " ms" : number(seconds) + " s";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
