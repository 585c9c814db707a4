package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded mutations of every input that is no graph file give an answer or one clear line. */
@Tag("slow")
class DamagedInputTest {
    private static final int TRIALS = 250;
    private static final String GRAPH = "1 2\n2 3\n3 1\n3 4\n4 5\n";
    private static final List<String> INSERTS = List.of(
            "\n",
            "\r",
            " ",
            ",",
            "\"",
            "-",
            "0",
            "9",
            "99999999999",
            "1e400",
            ".",
            "#",
            "%",
            ">",
            "@",
            "+",
            "[",
            "]",
            "{",
            "}",
            "null",
            "\0",
            "\u00FF");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            independent-set --hypergraph --verify FILE | % edges/3 5/1 2 3/3 4/2 4 5/
            independent-set --hypergraph --verify FILE | 2 3 11/4 1 2/5 2 3/1/1/1/
            superstring --verify FILE                  | lock/block/step//stop/
            superstring --verify FILE                  | >one/ACGTAC/gtN/>two/TTGA/
            superstring -k 3 --verify FILE             | @one/ACGTAC/+/@IIIII/@two/TTGA/+two/>III/
            trapezoid-forest --verify FILE             | name,a,b,c,d/x,1,2.5,-7,8/y,3,4,1,2/z,5,6,3,5/
            trapezoid-forest --verify FILE             | 1 4/3 6/8 9/
            paths --verify --extend FILE -             | 2 1 3/"4",5/
            paths --verify --extend FILE -             | {"result":{"paths":[["2","1"],["4","5"]]}}/
            """)
    void aDamagedInput(String command, String sample) throws IOException {
        assertOnlyAnswersOrErrors(command, sample.replace('/', '\n'), Set.of(0, 2, 3, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paths", "linear-forest", "planar-subgraph", "girth --count", "cycles --list", "distances"})
    void aDamagedResult(String command) throws IOException {
        String record = Cli.pipe(GRAPH, (Object[]) (command + " --json --device cpu -").split(" "))
                .ok()
                .out();
        assertOnlyAnswersOrErrors(
                "verify - FILE", record.replaceAll("\"seconds\":\\{[^}]*},", ""), Set.of(0, 1, 2, 3, 4));
    }

    private void assertOnlyAnswersOrErrors(String command, String sample, Set<Integer> exitCodes) throws IOException {
        Path file = folder.resolve("input");
        Object[] arguments = Stream.of((command + " --quiet --device cpu").split(" "))
                .map(word -> word.equals("FILE") ? file : word)
                .toArray();
        Files.writeString(file, sample);
        Cli.pipe(GRAPH, arguments).ok();
        Random random = new Random(sample.hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            StringBuilder text = new StringBuilder(sample);
            for (int changes = 1 + random.nextInt(2); changes > 0 && text.length() > 0; changes--) {
                int from = random.nextInt(text.length());
                int to = random.nextInt(8) == 0 ? text.length() : from + random.nextInt(3);
                text.replace(from, to, random.nextBoolean() ? "" : INSERTS.get(random.nextInt(INSERTS.size())));
            }
            Files.writeString(file, text, StandardCharsets.ISO_8859_1);
            Cli run = Cli.pipe(GRAPH, arguments);
            assertThat(run.exitCode()).as("%s%s", text, run.err()).isIn(exitCodes);
            assertThat(run.err().lines())
                    .as("%s", text)
                    .hasSizeLessThan(2)
                    .noneMatch(line -> line.contains("internal error"));
        }
    }
}
