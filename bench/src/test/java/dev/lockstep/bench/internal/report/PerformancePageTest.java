package dev.lockstep.bench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PerformancePageTest {
    private static final Path CHECKOUT = Path.of("..");

    @TempDir
    Path root;

    @Test
    void thePublishedPagesAreWhatTheRowsGive() throws IOException {
        List<Row> rows = new Results(CHECKOUT).rows();
        assertThat(Files.readString(CHECKOUT.resolve("docs/performance.md")))
                .as("run bench/run report")
                .isEqualToNormalizingNewlines(PerformancePage.text(rows));
        assertThat(Files.readString(CHECKOUT.resolve("docs/performance.svg")))
                .isEqualToNormalizingNewlines(Chart.of(rows));
        assertThat(Files.readString(CHECKOUT.resolve("README.md")).replace("\r", ""))
                .contains(PerformancePage.readmeTable(rows) + PerformancePage.README_END);
    }

    @Test
    void aHeadlineIsTheMeanOfTheQuickestDeviceBesideTheQuickestPeer() {
        List<Row> rows = List.of(
                matching("FLA", "cpu", "Quick, one form", 0.5),
                matching("FLA", "opencl", "Quick, one form", 2),
                matching("FLA", "opencl", "Slow", 50),
                matching("FLA", "cpu", "opencl", 0.25),
                matching("cnr-2000", "cpu", "Quick, another form", 4),
                matching("twitter-circles", "cpu", "Other", 8),
                matching("twitter-circles", "cpu", "release 0.1.0", 1.5));
        assertThat(Tables.headlines(rows))
                .contains("| Maximal matching | three networks | Other or Quick | – | 4 | 90.0% |");
        assertThat(Chart.of(rows)).contains(">Maximal matching<", ">4<");
        assertThat(Tables.otherLosses(rows)).isEqualTo("None.\n");
        assertThat(Tables.headlines(rows.subList(0, 5))).isEqualTo("None.\n");
    }

    @Test
    void aLossStandsInOneListAndIsNeverRoundedAway() {
        List<Row> rows = List.of(
                matching("rmat", "cpu", "Peer", 0).atLeast(0.999, 1),
                matching("grid", "cpu", "Peer", 0).atLeast(0.75, 0.5),
                Row.of(Row.OTHER, "memory", "").with(Column.UNIT, "GB").atMost(5, 4));
        assertThat(Tables.missedTargets(rows))
                .contains("| matching | Peer | at least 1 | 0.999 on rmat (cpu) |", "| at most 4 GB | 5 GB |")
                .doesNotContain("grid");
        assertThat(Tables.otherLosses(rows)).contains("| 0.75 on grid |").doesNotContain("rmat");
    }

    @Test
    void newRowsReplaceOnlyThoseOnTheirSubject() throws IOException {
        Files.createDirectory(root.resolve("docs"));
        Results first = new Results(root);
        first.amend(List.of(
                matching("rmat", "cpu", "Peer", 1),
                matching("rmat", "opencl", "Peer", 2),
                matching("grid", "cpu", "Peer", 3)));
        first.write(List.of());
        Results second = new Results(root);
        second.amend(List.of(matching("rmat", "cpu", "Peer", 4)));
        assertThat(second.rows()).extracting(Row::figure).containsExactly(4.0, 3.0);

        Files.writeString(root.resolve("docs/performance.tsv"), "cut\tshort\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> new Results(root)).hasMessageContaining("performance.tsv:5: expected");
    }

    private static Row matching(String input, String device, String against, double speedUp) {
        return Row.of(Row.WARM, "matching", input)
                .with(Column.LOCKSTEP, device)
                .with(Column.AGAINST, against)
                .withCount(Column.SIZE, 9)
                .withCount(Column.ITS_SIZE, 10)
                .withNumber(Column.FIGURE, speedUp);
    }
}
