package dev.lockstep.bench.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * docs/performance.md, which is also the only store of the figures. A run replaces its suite's section, and the lists
 * of losses and the chart are drawn again from all sections.
 */
public final class PerformancePage {
    private static final String MISSED = "Missed targets";
    private static final String LOSSES = "Other losses to peers";
    private static final String OPENING = """
            # Performance

            `bench/run` writes this page; [benchmarks.md](benchmarks.md) says how to run it and how it measures. A
            speed-up is the other side's median time over Lockstep's, so below 1 is a loss. Its range pairs the
            extreme runs. Each section ends with its date and hardware.

            %s

            ![Speed-ups against their targets](performance.svg)

            """;

    private final Path docs;
    private final Map<String, Section> sections = new LinkedHashMap<>();

    /** Reads the page in a folder. */
    public PerformancePage(Path docs) throws IOException {
        this.docs = docs;
        Stream.of(Files.readString(docs.resolve("performance.md")).split("\n## ", -1))
                .skip(1)
                .filter(text -> !text.startsWith(MISSED) && !text.startsWith(LOSSES))
                .map(Section::parse)
                .forEach(this::replace);
    }

    public void replace(Section section) {
        sections.put(section.title(), section);
    }

    /** Replaces only the rows on the subjects that a part of a suite measured. */
    public void amend(Section part) {
        sections.merge(part.title(), part, Section::amendedBy);
    }

    /** Writes the page and its chart, with the sections that have these titles, in their order. */
    public void write(List<String> titles) throws IOException {
        List<Section> shown = new ArrayList<>(sections.values());
        shown.removeIf(section -> !titles.contains(section.title()));
        shown.sort(Comparator.comparingInt(section -> titles.indexOf(section.title())));
        List<PrintedRow> rows =
                shown.stream().flatMap(section -> section.rows().stream()).toList();
        boolean gpuMeasured =
                rows.stream().anyMatch(row -> row.isComparison() && row.ours().equals("gpu"));
        StringBuilder page = new StringBuilder(OPENING.formatted(
                gpuMeasured
                        ? "Rows marked `gpu` ran on a GPU."
                        : "**No GPU was measured**: `opencl` here is a CPU device."));
        page.append("## " + MISSED + "\n\n")
                .append(Section.tables(rows.stream().filter(PrintedRow::missed).toList()));
        page.append("## " + LOSSES + "\n\n")
                .append(Section.tables(
                        rows.stream().filter(PerformancePage::isOtherLoss).toList()));
        shown.forEach(section -> page.append(section.text()));
        Files.writeString(docs.resolve("performance.md"), page.toString().stripTrailing() + "\n");
        Files.writeString(docs.resolve("performance.svg"), Chart.of(rows));
    }

    private static boolean isOtherLoss(PrintedRow row) {
        return row.isAgainstPeer()
                && !row.missed()
                && row.speedUp() < 1
                && !row.ours().contains("simulator");
    }
}
