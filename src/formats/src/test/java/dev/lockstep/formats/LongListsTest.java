package dev.lockstep.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists of several blocks, whose plain lines take the fast path, and whose sorted rows skip most of the sort. */
class LongListsTest {
    private static final int VERTICES = 3000;
    private static final int EDGES = 60_000;
    private static final ReadOptions TWO_THREADS = Texts.PLAIN.withThreads(2);

    /** In a pattern, U and V are the ends and $ is a CR. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "false | U V     | U  V      | true",
                "false | U V$    | U V $     | false",
                "false | U,V,0.5 | U,V,1e3   | true",
                "true  | U V     | e U V     | true",
                "true  | a U V 7 | A  U V -7 | false"
            })
    void plainAndOddLinesGiveTheListedEdges(boolean dimacs, String usual, String odd, boolean sorted) {
        List<Integer> edges = edges();
        List<String> lines = new ArrayList<>();
        for (int edge : edges) {
            lines.add(line(lines.size() % 997 == 500 ? odd : usual, edge));
        }
        if (!sorted) {
            Collections.shuffle(lines, new Random(1));
        }
        LoadedGraph loaded = Texts.read(text(dimacs, lines), TWO_THREADS);
        Graph graph = loaded.graph();
        List<Integer> found = new ArrayList<>();
        for (int from = 0; from < graph.vertexCount(); from++) {
            for (int to : graph.neighbours(from)) {
                if (from < to) {
                    found.add(from * VERTICES + to);
                }
            }
        }
        assertThat(graph.name(0)).isEqualTo("1");
        assertThat(found).isEqualTo(edges);
        assertThat(loaded.weightsIgnored()).isEqualTo(usual.matches(".*[57]"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true  | e U V   | e 0 5      | from 1 to 3000, found 0",
                "true  | U V$    | 5 3001     | from 1 to 3000, found 3001",
                "true  | a U V 7 | a 1 2 3 4  | unexpected '4'",
                "true  | U V     | 4294967297 2 | found 4294967297",
                "false | U V$    | 1 2 3 4    | expected 2 fields",
                "false | U,V,2   | 1,2,3,4    | expected 3 fields"
            })
    void aFaultAmongPlainLinesKeepsItsLine(boolean dimacs, String usual, String fault, String reason) {
        List<String> lines = new ArrayList<>();
        edges().forEach(edge -> lines.add(line(usual, edge)));
        lines.set(50_000, fault);
        assertThatThrownBy(() -> Texts.read(text(dimacs, lines), TWO_THREADS))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("in:" + (dimacs ? 50_002 : 50_001) + ": ")
                .hasMessageContaining(reason);
    }

    @Test
    void aRepeatedHeaderOfNumbersIsNoEdge() {
        LoadedGraph loaded = Texts.read("0,1,2\n5,6,1\n0,1,2\n6,7,1\n", Texts.PLAIN.withHeader(true));
        assertThat(Texts.names(loaded.graph())).containsExactly("5", "6", "7");
    }

    /** Returns distinct edges in order, each as {@code from * VERTICES + to} with the lower end first. */
    private static List<Integer> edges() {
        Random random = new Random(0);
        TreeSet<Integer> edges = new TreeSet<>();
        while (edges.size() < EDGES) {
            int from = random.nextInt(VERTICES);
            int to = random.nextInt(VERTICES);
            if (from < to) {
                edges.add(from * VERTICES + to);
            }
        }
        return List.copyOf(edges);
    }

    private static String line(String pattern, int edge) {
        return pattern.replace("U", Integer.toString(edge / VERTICES + 1))
                .replace("V", Integer.toString(edge % VERTICES + 1))
                .replace('$', '\r');
    }

    private static String text(boolean dimacs, List<String> lines) {
        return (dimacs ? "p sp " + VERTICES + " " + EDGES + "\n" : "") + String.join("\n", lines) + "\n";
    }
}
