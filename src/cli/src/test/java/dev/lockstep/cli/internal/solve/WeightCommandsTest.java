package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightCommandsTest {
    private static final String ROADS = "from,to,lanes,km\na,b,2,0.5\nb,c,1,1.25\nc,a,4,2.5\nd,e,1,10\n";

    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void lengthsArePrintedAsDecimals() {
        Cli distances =
                Cli.pipe(ROADS, "distances", "--weight", "km", "--verify", "-").ok();
        assertThat(distances.out()).isEqualTo("# distance pairs\n0.5 1\n1.25 1\n1.75 1\n10 1\n");
        assertThat(distances.err()).contains("diameter 10,");
        assertThat(Cli.pipe(ROADS, "girth", "--weight", "km", "--per-vertex", "-")
                        .ok()
                        .out())
                .contains("length 4.25\n", "vertex a 4.25\n", "vertex d none\n");
        assertThat(Cli.pipe(ROADS, "info", "--weight", "km", "-").ok().out()).contains("0.5 to 10\n");
        assertThat(Cli.pipe(ROADS, "convert", "--weight", "km", "-").ok().out()).contains("b c 1.25\n");
        assertThat(Cli.pipe("a b 1e-9\n", "distances", "--weighted", "--json", "-")
                        .ok()
                        .out())
                .contains("\"diameter\":0.000000001,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "girth     | \"length\":4.25 | \"length\":425",
                "girth     | \"length\":4.25 | \"length\":4.251",
                "distances | \"diameter\":10 | \"diameter\":10.01",
                "distances | \"1.75\":       | \"1.76\":",
                "info      | Places\":2      | Places\":3"
            })
    void verifyReadsTheWeightsAsTheRecordSays(String command, String right, String wrong) throws IOException {
        Path roads = file("roads.csv", ROADS);
        String record = Cli.run(command, roads, "--weight", "km", "--json").ok().out();
        assertThat(record).contains("--weight=km", right);
        Cli.pipe(record, "verify", roads, "-").ok();
        Cli.pipe(record.replace(right, wrong), "verify", roads, "-").failed(1);
    }

    @Test
    void aFailedCheckSpeaksInDecimals() throws IOException {
        Path roads = file("roads.csv", ROADS);
        String record = Cli.run("girth", roads, "--weight", "km", "--json").ok().out();
        Cli.pipe(record.replace(":4.25", ":4.5"), "verify", roads, "-").failed(1, "length 4.25, not 4.5");
        String distances =
                Cli.run("distances", roads, "--weight", "km", "--json").ok().out();
        Cli.pipe(distances.replace("diameter\":10", "diameter\":9.5"), "verify", roads, "-")
                .failed(1, "is 10, not 9.5");
    }

    @Test
    void matricesAndPicturesHoldDecimals() throws IOException {
        Path roads = file("roads.csv", ROADS);
        Path csv = folder.resolve("all.csv");
        Path npy = folder.resolve("all.npy");
        Path svg = folder.resolve("picture.svg");
        Cli.run("distances", roads, "--weight", "km", "-o", csv, "--svg", svg).ok();
        assertThat(csv).content().contains("\na,0,0.5,1.75,,\n");
        assertThat(svg).content().contains(">1.2 to under 1.5<");
        Cli.run("girth", roads, "--weight", "km", "--svg", svg).ok();
        assertThat(svg).content().contains(">1.25<", "length 4.25");

        Cli.run("distances", roads, "--weight", "km", "-o", npy).ok();
        byte[] bytes = Files.readAllBytes(npy);
        double[] row = new double[5];
        ByteBuffer.wrap(bytes, bytes.length - 200, 40)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(row);
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).contains("'<f8'");
        assertThat(row).containsExactly(0, 0.5, 1.75, -1, -1);
    }

    @ParameterizedTest
    @CsvSource({"fast, cpu, true", "fast, simulator, false", "matrix, cpu, false", "matrix, simulator, true"})
    void decimalsAndCyclesOfZerosAgreeWithFloydAndWarshall(String algorithm, String device, boolean directed) {
        int n = 12;
        Random random = new Random(device.length() + algorithm.length());
        BigDecimal far = BigDecimal.valueOf(1000);
        BigDecimal[][] distance = new BigDecimal[n][n];
        StringBuilder text = new StringBuilder("p sp " + n + " 20\n");
        Arrays.stream(distance).forEach(row -> Arrays.fill(row, far));
        for (int edge = 0; edge < 20; edge++) {
            int from = edge < 3 ? edge : random.nextInt(n);
            int to = edge < 3 ? (edge + 1) % 3 : random.nextInt(n);
            BigDecimal weight = BigDecimal.valueOf(edge < 5 ? 0 : random.nextInt(20), random.nextInt(9));
            text.append("a " + (from + 1) + " " + (to + 1) + " " + weight + "\n");
            distance[from][to] = distance[from][to].min(weight);
            distance[to][from] = directed ? distance[to][from] : distance[from][to];
        }
        for (int via = 0; via < n; via++) {
            for (BigDecimal[] row : distance) {
                for (int to = 0; to < n; to++) {
                    row[to] = row[to].min(row[via].add(distance[via][to]));
                }
            }
        }
        Map<BigDecimal, Integer> pairs = new TreeMap<>();
        for (int from = 0; from < n; from++) {
            for (int to = directed ? 0 : from; to < n; to++) {
                if (to != from && distance[from][to].compareTo(far) < 0) {
                    pairs.merge(distance[from][to].stripTrailingZeros(), 1, Integer::sum);
                }
            }
        }
        StringBuilder expected = new StringBuilder("# distance pairs\n");
        pairs.forEach((length, count) -> expected.append(length.toPlainString() + " " + count + "\n"));
        String command = "distances - --weighted --verify --algorithm " + algorithm + " --device " + device;
        Object[] arguments = (command + (directed ? " --directed" : "")).split(" ");
        assertThat(Cli.pipe(text.toString(), arguments).ok().out()).isEqualTo(expected.toString());
    }

    @Test
    void aBatchKeepsEveryDigit() throws IOException {
        Path graph = file("long.txt", "a b 0.10000000000000001\nb c 0.1\nc a 0.1\n");
        Path table = folder.resolve("girths.csv");
        Cli.run("batch", "girth", "--weighted", "--per-vertex", graph, "-o", table)
                .ok();
        assertThat(table).content().contains(",0.30000000000000001,", ":0.30000000000000001}");
    }

    @Test
    void aTallyComparesGraphsOfDifferentScales() {
        String triangle = "*Vertices 3\n*Edges\n1 2 1\n2 3 %s\n3 1 %s\n";
        String graphs = triangle.formatted("0.5", "0.5")
                + triangle.formatted("9", "10")
                + triangle.formatted("0.25", "0.75")
                + triangle.formatted("0.25", "0.25")
                + "*Vertices 1\n";
        assertThat(Cli.pipe(graphs, "girth", "--weighted", "--tally", "-").ok().out())
                .isEqualTo("1.5 1\n2 2\n20 1\nnone 1\n");
    }

    @Test
    void whatHasNoMeaningIsRefusedByName() {
        Cli.pipe(ROADS, "girth", "--weight", "km", "--parity", "odd", "-").failed(2, "parity", "decimal");
        Cli.pipe("a b 0\nb c 1\nc a 1\n", "girth", "--weighted", "-").failed(3, ":1:", "zero", "girth");
        Cli.pipe("a a 0\na b 2\n", "girth", "--weighted", "-").ok();
        Cli.pipe("a b -1\n", "distances", "--weighted", "-").failed(3, ":1:", "negative");
        Cli.pipe(ROADS, "distances", "--decimals", "-1", "-").failed(2, "--decimals");
    }

    @Test
    void roundingIsAskedForAndNoted() {
        String floats = "a b 0.30000000000000004\nb c 812.5\n";
        Cli.pipe(floats, "distances", "--weighted", "-").failed(3, "--decimals");
        assertThat(Cli.pipe(floats, "distances", "--decimals", "6", "-").ok().err())
                .contains("rounded 1 weight", "diameter 812.8");
    }
}
