package dev.lockstep.bench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PerformancePageTest {
    private static final String SLOW =
            "| sort | grid | cpu | 2 s |  | loop (1.5 MB) | 1 s | 0.5 (one run) | 2: **missed** |";
    private static final String QUICK = "| sort | grid | cpu | 1 s |  | loop | 3 s | 3 (one run) | 2: met |";
    private static final String ALONE = "| scan | grid | cpu | 1 s |  |  | |  |  |";
    private static final String LARGE = "| memory | 5 GB | at most 4: **missed** |";

    @TempDir
    Path docs;

    @Test
    void aSuiteReplacesItsSectionAndItsMissedTargetsAndLeavesTheOthers() throws IOException {
        Files.writeString(docs.resolve("performance.md"), "# Performance\n");
        change(page -> page.replace(section("Second", "Monday", LARGE)));
        String before = change(page -> page.replace(section("First", "Monday", SLOW, ALONE)));
        assertThat(before).containsSubsequence("## Missed", SLOW, LARGE, "## First", SLOW, ALONE, "## Second", LARGE);
        assertThat(change(page -> {})).isEqualTo(before);

        assertThat(change(page -> page.amend(section("First", "Tuesday", QUICK))))
                .doesNotContain(SLOW)
                .containsSubsequence("## Missed", LARGE, "## First", QUICK, ALONE, "Monday; Tuesday", "## Second");
        assertThat(Files.readString(docs.resolve("performance.svg"))).contains("sort, grid: cpu against loop<");

        assertThat(change(page -> page.replace(section("First", "Friday", QUICK))))
                .doesNotContain(ALONE, "Tuesday")
                .endsWith(before.substring(before.indexOf("## Second")));
    }

    private String change(Consumer<PerformancePage> change) throws IOException {
        PerformancePage page = new PerformancePage(docs);
        change.accept(page);
        page.write(List.of("First", "Second"));
        return Files.readString(docs.resolve("performance.md"));
    }

    private static Section section(String title, String day, String... lines) {
        List<PrintedRow> rows = Stream.of(lines).map(PrintedRow::new).toList();
        return new Section(title, "By the clock.", List.of(day), rows, List.of("a peer was not found"));
    }
}
