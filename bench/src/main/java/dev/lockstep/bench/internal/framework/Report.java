package dev.lockstep.bench.internal.framework;

import dev.lockstep.core.internal.Sizes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** Writes docs/performance.md from the suites' results. */
public final class Report {
    private static final String HEADER = """
            | Job | Input | Lockstep | Time | Memory | Against | Its time | Speed-up (range) | Target |
            | --- | --- | --- | ---: | ---: | --- | ---: | ---: | --- |
            """;
    private static final String LIMIT_HEADER = "| Figure | Measured | Target |\n| --- | ---: | --- |\n";

    private Report() {}

    public static String of(List<Results> suites, String hardware, boolean gpuMeasured) {
        StringBuilder page = new StringBuilder("""
                # Performance

                `bench/run` writes this page; [benchmarks.md](benchmarks.md) says how to run it and how it measures. A
                speed-up is the other side's median time over Lockstep's, so below 1 is a loss. Its range pairs the
                extreme runs.

                """);
        String dates = suites.stream().map(Results::date).distinct().sorted().collect(Collectors.joining(", "));
        page.append("Measured on %s: %s. %s\n\n"
                .formatted(
                        dates,
                        hardware,
                        gpuMeasured
                                ? "Rows marked `gpu` ran on its GPU."
                                : "**No GPU was measured**: `opencl` here is a CPU device."));
        page.append("![Speed-ups against their targets](performance.svg)\n\n## Missed targets\n\n");
        List<Row> rows = suites.stream().flatMap(suite -> suite.rows().stream()).toList();
        List<Results.Limit> overLimit = suites.stream()
                .flatMap(suite -> suite.limits().stream())
                .filter(Results.Limit::missed)
                .toList();
        tables(page, rows.stream().filter(Row::missed).toList(), overLimit);
        page.append("## Other losses to peers\n\n");
        tables(page, rows.stream().filter(Report::isOtherLoss).toList(), List.of());
        for (Results suite : suites) {
            page.append(
                    "## %s\n\n%s\n\n".formatted(suite.title(), suite.method().strip()));
            tables(page, suite.rows(), suite.limits());
            if (!suite.skipped().isEmpty()) {
                page.append("Not measured: ")
                        .append(String.join("; ", suite.skipped()))
                        .append(".\n\n");
            }
        }
        return page.toString().stripTrailing() + "\n";
    }

    static String line(Row row) {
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
        return "| %s | %s | %s | %s | %s | %s | %s |"
                .formatted(
                        row.job(), row.input(), ours.contestant(), time(ours.median()), memory(ours), against, target);
    }

    static String line(Results.Limit limit) {
        return "| %s | %s %s | at most %s |"
                .formatted(
                        limit.what(),
                        number(limit.value()),
                        limit.unit(),
                        verdict(number(limit.most()), limit.missed()));
    }

    /** Whether the other side is not Lockstep itself, on another device or with another algorithm. */
    static boolean isAgainstPeer(Row row) {
        return row.peer() != null
                && !row.peer().contestant().matches("(?i).*\\b(gpu|opencl|cpu|auto|simulator|fast)\\b.*");
    }

    private static boolean isOtherLoss(Row row) {
        return isAgainstPeer(row)
                && !row.missed()
                && row.speedUp() < 1
                && !row.ours().contestant().contains("simulator");
    }

    private static void tables(StringBuilder page, List<Row> rows, List<Results.Limit> limits) {
        if (!rows.isEmpty()) {
            page.append(rows.stream().map(Report::line).collect(Collectors.joining("\n", HEADER, "\n\n")));
        }
        if (!limits.isEmpty()) {
            page.append(limits.stream().map(Report::line).collect(Collectors.joining("\n", LIMIT_HEADER, "\n\n")));
        }
        if (rows.isEmpty() && limits.isEmpty()) {
            page.append("None.\n\n");
        }
    }

    private static String verdict(String target, boolean missed) {
        return target + (missed ? ": **missed**" : ": met");
    }

    private static String memory(Timing timing) {
        return timing.peakBytes() > 0 ? Sizes.format((double) timing.peakBytes()) : "";
    }

    private static String time(double seconds) {
        return seconds < 1 ? number(seconds * 1000) + " ms" : number(seconds) + " s";
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
