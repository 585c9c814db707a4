package dev.lockstep.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every problem command shares, seen through {@code paths}. */
class CommandLineTest {
    private static final Path PETERSEN = Cli.example("petersen.txt");
    private static final String TRIANGLE_AND_EDGE = "Bw\nA_\n";

    @TempDir
    Path folder;

    @Test
    void aRecordSaysWhatWasAskedAndHowItRan() {
        JsonNode record = Cli.run("paths", PETERSEN, "--json", "--seed=7", "--device", "cpu", "--algorithm", "random")
                .json();

        assertThat(record.toString())
                .startsWith("{\"input\":\"" + PETERSEN + "\",\"graph\":1,\"vertices\":10,\"edges\":15,"
                        + "\"command\":\"paths\",\"options\":[\"--algorithm=random\"],\"version\":1,"
                        + "\"device\":\"cpu\",\"algorithm\":\"random\",\"seed\":7,\"rounds\":");
        assertThat(record.get("seconds").fieldNames())
                .toIterable()
                .containsExactly("read", "setup", "compute", "longestLaunch");
        assertThat(record.get("launches").asLong()).isPositive();
        assertThat(record.at("/bytes/uploaded").asLong()).isGreaterThanOrEqualTo(30 * Integer.BYTES);
        assertThat(record.has("cost")).isFalse();
    }

    @Test
    void theSimulatorAddsItsCostAndRefusesWhatTheModelForbids() {
        JsonNode cost = Cli.run("paths", "--json", "--model", "crcw", "--algorithm", "random", PETERSEN)
                .json()
                .get("cost");

        assertThat(cost.get("model").asText()).isEqualTo("crcw");
        assertThat(cost.get("emulated")).hasToString("[\"erew\",\"crew\"]");
        assertThat(cost.at("/timeOn/erew").asLong())
                .isGreaterThan(cost.get("time").asLong());
        Cli.run("paths", "--model", "erew", "--algorithm", "random", PETERSEN).failed(1, "EREW");
    }

    @Test
    void repeatingChangesNeitherTheAnswerNorTheCounts() {
        JsonNode once = Cli.run("paths", "--json", PETERSEN).json();
        JsonNode thrice = Cli.run("paths", "--json", "--repeat", 3, PETERSEN).json();

        for (String field : List.of("result", "rounds", "launches")) {
            assertThat(thrice.get(field)).isEqualTo(once.get(field));
        }
    }

    @Test
    void resultsAndRemarksGoToDifferentStreams() {
        Cli run = Cli.pipe("Zoë Åsa\nÅsa Zoë\nZoë Zoë\n", "paths", "--verify", "-")
                .ok();

        assertThat(run.out().strip().split(" ")).containsExactlyInAnyOrder("Zoë", "Åsa");
        assertThat(run.err()).contains("1 loop dropped, 1 repeated edge merged", "2 vertices, 1 edge", "verified");
        assertThat(Cli.pipe("1 2\n1 1\n", "paths", "--quiet", "-").ok().err()).isEmpty();
    }

    @Test
    void eachGraphOfAFileIsAnswered() {
        assertThat(Cli.pipe(TRIANGLE_AND_EDGE, "paths", "--json", "-").ok().records())
                .extracting(record -> record.get("graph") + ":" + record.at("/result/size"))
                .containsExactly("1:2", "2:1");
        assertThat(Cli.pipe(TRIANGLE_AND_EDGE, "paths", "-").out())
                .startsWith("# graph 1\n")
                .contains("\n# graph 2\n");
        assertThat(Cli.pipe(TRIANGLE_AND_EDGE, "paths", "--summary", "-").out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("graph 1: "),
                        line -> assertThat(line).startsWith("graph 2: "));
    }

    @Test
    void anOutputFileAppearsWholeOrNotAtAll() throws IOException {
        Path output = Files.writeString(folder.resolve("out.json"), "earlier");

        Cli.pipe("Bw\nBw\nB\n", "paths", "--format", "graph6", "--json", "-o", output, "-")
                .failed(3, "-:3:");
        assertThat(output).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.json");

        assertThat(Cli.run("paths", "--json", "-o", output, PETERSEN).ok().out())
                .isEmpty();
        assertThat(Cli.parseLines(Files.readString(output))).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pathz FILE                          | 2 | unknown command
            paths                               | 2 | FILE
            paths FILE FILE                     | 2 | takes one file
            paths --jsno FILE                   | 2 | did you mean --json
            paths --seeed 3 FILE                | 2 | Unknown option: '--seeed'; did you mean --seed
            paths --algorithm best FILE         | 2 | one of fast, random
            paths --device tpu FILE             | 2 | unknown device
            paths --threads 0 FILE              | 2 | thread
            paths --device-memory lots FILE     | 2 | 512M
            paths --repeat 0 FILE               | 2 | --repeat
            paths --format png FILE             | 2 | unknown format
            paths --header --no-header FILE     | 2 | contradict
            paths --model crew --device cpu FILE | 2 | simulator
            paths absent.txt                    | 3 | absent.txt: no such file
            paths --device opencl:99 FILE       | 4 | opencl
            paths -o absent/out.txt FILE        | 4 | absent/out.txt
            """)
    void anErrorIsOneLineAndAnExitCode(String line, int exitCode, String words) {
        Cli run = Cli.run((Object[]) line.replace("FILE", PETERSEN.toString()).split(" "));

        assertThat(run.failed(exitCode, words).err()).hasLineCount(1);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertThat(Cli.run("paths", "--debug", "absent.txt").err()).contains("\tat dev.lockstep.");
    }

    @ParameterizedTest
    @CsvSource({"No space left on device, 4, true", "Broken pipe, 141, false"})
    void aFailureToWriteIsNoSuccess(String cause, int exitCode, boolean said) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(cause);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), failing, new PrintStream(err), false);

        assertThat(Main.run(List.of("paths", PETERSEN.toString()), terminal)).isEqualTo(exitCode);
        assertThat(err.toString().contains(cause)).isEqualTo(said);
    }

    @Test
    void helpTheManPageAndCompletionCoverTheCommands() {
        assertThat(Cli.run("--help").ok().out()).contains("paths", "batch", "verify", "Exit codes");
        assertThat(Cli.run("batch", "paths", "--help").ok().out()).contains("--resume", "--max-length", "--device");
        assertThat(Manual.manPage()).contains(".SS \\&paths", "\\-\\-max\\-length", "\\-\\-resume");
        assertThat(Manual.completion()).contains("--manifest", "\"derandomized\"");
    }
}
