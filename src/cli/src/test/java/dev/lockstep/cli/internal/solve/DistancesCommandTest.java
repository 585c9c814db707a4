package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistancesCommandTest {
    private static final String ARCS = "a b 5000000000\nb =c 7\n";

    @TempDir
    Path folder;

    @Test
    void printsTheHistogram() {
        for (String algorithm : List.of("--algorithm=fast", "--algorithm=matrix")) {
            assertThat(distances(algorithm).ok().out()).isEqualTo("# distance pairs\n1 2\n2 1\n");
            assertThat(distances(algorithm, "--directed", "--weighted", "--json")
                            .result())
                    .hasToString("{\"diameter\":5000000007,\"unreachable\":3,\"binWidth\":1,"
                            + "\"histogram\":{\"7\":1,\"5000000000\":1,\"5000000007\":1}}");
        }
    }

    @Test
    void streamsCsvWithNamesThatASpreadsheetWillNotRun() {
        Path file = folder.resolve("matrix.csv");
        assertThat(distances("--directed", "--json", "-o", file)
                        .result()
                        .get("diameter")
                        .asInt())
                .isEqualTo(2);
        assertThat(file).hasContent("source,a,b,'=c\na,0,1,2\nb,,0,1\n'=c,,,0\n");
        distances("--directed", "--parents", "-o", file).ok();
        assertThat(file).hasContent("source,a,b,'=c\na,a,a,b\nb,,b,b\n'=c,,,'=c\n");
    }

    @Test
    void streamsNpy() throws IOException {
        Path file = folder.resolve("matrix.npy");
        distances("--directed", "--weighted", "-o", file).ok();
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int start = 10 + bytes.getShort(8);
        assertThat(start % 64).isZero();
        assertThat(new String(bytes.array(), 0, start, StandardCharsets.ISO_8859_1))
                .startsWith("\u0093NUMPY\1\0")
                .contains("'descr': '<i8'", "'shape': (3, 3)")
                .endsWith("\n");
        long[] cells = new long[9];
        assertThat(bytes.position(start).asLongBuffer().get(cells).hasRemaining())
                .isFalse();
        assertThat(cells).containsExactly(0, 5_000_000_000L, 5_000_000_007L, -1, 0, 7, -1, -1, 0);
    }

    @Test
    void rowsMayBeLongerThanTheBuffer() throws IOException {
        Path file = folder.resolve("matrix.csv");
        String name = "x".repeat(70_000);
        Cli.pipe("a b\nb " + name + "\n", "distances", "-", "-o", file).ok();
        assertThat(Files.readAllLines(file)).endsWith(name + ",2,1,0");
    }

    @Test
    void aRefusalLeavesNoFile() {
        Path file = folder.resolve("matrix.npy");
        Cli.pipe("p edge 1000000 1\ne 1 2\n", "distances", "--algorithm=matrix", "-", "-o", file)
                .failed(4, "TB", "fast");
        Cli.pipe("C~\nBw\n", "distances", "--format=graph6", "-", "-o", file).failed(2, "several");
        Cli.pipe("a b 1\nb c -2\n", "distances", "--weighted", "-", "-o", file).failed(3, ":2:");
        distances("--parents").failed(2, "-o");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void verifyRejectsAlteredResults() throws IOException {
        Path graph = Cli.example("petersen.txt");
        Path result = folder.resolve("result.json");
        Cli.run("distances", "--json", graph, "-o", result).ok();
        Cli.run("verify", graph, result).ok();
        String saved = Files.readString(result);
        for (String altered : List.of(
                saved.replace("\"2\":30", "\"2\":29"),
                saved.replace("\"2\":30", "\"2\":30,\"3\":0"),
                saved.replace("1,\"histogram\":{\"1\":15,\"2\":30}", "4,\"histogram\":{\"0\":45}"),
                saved.replace("\"diameter\":2", "\"diameter\":3").replaceAll(",\"histogram\":\\{.*?}", ""))) {
            Cli.run("verify", graph, Files.writeString(result, altered)).failed(1);
        }
    }

    private static Cli distances(Object... options) {
        return Cli.pipe(
                ARCS,
                Stream.concat(Stream.of("distances", "--verify", "-"), Stream.of(options))
                        .toArray());
    }
}
