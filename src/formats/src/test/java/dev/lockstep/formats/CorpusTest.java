package dev.lockstep.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.internal.testkit.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

@Tag("slow")
class CorpusTest {
    @TestFactory
    Stream<DynamicTest> everyFileGivesItsCountsWithAndWithoutItsName() {
        return Corpus.rows().stream().collect(Collectors.groupingBy(Corpus.Row::file)).entrySet().stream()
                .map(file -> DynamicTest.dynamicTest(file.getKey(), () -> check(file.getKey(), file.getValue())));
    }

    private static void check(String file, List<Corpus.Row> rows) throws IOException {
        List<String> expected =
                rows.stream().map(row -> row.vertices() + " " + row.edges()).toList();
        ReadOptions options = ReadOptions.defaults();
        assertThat(counts(Graphs.open(Corpus.path(file), options))).as(file).isEqualTo(expected);
        assertThat(counts(Graphs.open(
                        Files.newInputStream(Corpus.path(file)), "unnamed " + file.replace('.', ' '), options)))
                .as(file)
                .isEqualTo(expected);
    }

    private static List<String> counts(GraphReader reader) {
        List<String> counts = new ArrayList<>();
        try (reader) {
            while (reader.hasNext()) {
                Graph graph = reader.next().graph();
                counts.add(graph.vertexCount() + " " + graph.edgeCount());
            }
        }
        return counts;
    }
}
