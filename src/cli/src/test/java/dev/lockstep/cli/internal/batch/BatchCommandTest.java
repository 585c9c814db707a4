package dev.lockstep.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lockstep.cli.internal.Cli;
import dev.lockstep.cli.internal.Main;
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

class BatchCommandTest {
    @TempDir
    Path folder;

    @Test
    void takesFilesFoldersAndManifestsInOrderAndEachFileOnce() throws IOException {
        path("graphs/b.txt", 2);
        path("graphs/a/deep.txt", 1);
        path("graphs/.hidden", 9);
        path("lists/c d.txt", 4);
        Files.createSymbolicLink(folder.resolve("graphs/loop"), folder.resolve("graphs"));
        Path manifest = write("lists/all", "\uFEFF# mine\r\n\r\nc d.txt\r\n../graphs/b.txt\r\n");

        Cli run = Cli.run("batch", "--manifest", manifest, "paths", folder.resolve("graphs"), path("e.txt", 3));

        assertThat(sizes(run.ok().out())).containsExactly(1, 2, 3, 4);
        assertThat(run.err()).contains("1 hidden", "2 names of what was listed already", "4 files: 4 done");
    }

    @Test
    void aBadFileIsRecordedAndTheRestGoOn() throws IOException {
        Path bad = write("bad.g6", "Bw\nB\n");

        Cli run = Cli.run("batch", "paths", "--quiet", bad, folder.resolve("absent"), path("good.txt", 5));

        List<JsonNode> records = run.failed(3, "2 of 3 files failed").records();
        assertThat(sizes(run.out())).containsExactly(2, 0, 0, 5);
        assertThat(records.get(1).at("/error/message").asText()).startsWith(bad + ":2: ");
        assertThat(records.get(2).at("/error/exitCode").asInt()).isEqualTo(3);
        assertThat(run.err()).contains(bad + ":2: ", "absent: no such file");
    }

    @Test
    void everyDeviceWorksAndTheOrderStays() throws IOException {
        for (int edges = 10; edges < 70; edges++) {
            path(edges + ".txt", edges);
        }

        List<JsonNode> shared = Cli.run("batch", "paths", "--device", "simulator,cpu", folder)
                .ok()
                .records();
        List<JsonNode> alone =
                Cli.run("batch", "paths", "--device", "cpu", folder).ok().records();

        assertThat(shared).extracting(record -> record.get("device").asText()).contains("cpu", "simulator");
        assertThat(shared.stream().map(record -> record.get("result")))
                .containsExactlyElementsOf(
                        alone.stream().map(record -> record.get("result")).toList());
        Cli.run("batch", "paths", "--device", "cpu,opencl:99", folder).failed(4);
    }

    @Test
    void csvHasAColumnForEachFieldAndNoFormulas() throws IOException {
        Path table = folder.resolve("out.csv");

        Cli.run("batch", "paths", "=1+1", write("a,b.txt", "x y\n"), "-o", table)
                .failed(3);

        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(table)) {
            List<NamedCsvRecord> rows = reader.stream().toList();
            assertThat(rows).hasSize(2);
            assertThat(rows.get(0).getFieldsAsMap())
                    .containsEntry("input", "'=1+1")
                    .containsEntry("error.exitCode", "3")
                    .containsEntry("result.size", "");
            assertThat(rows.get(1).getField("input")).endsWith("a,b.txt");
            assertThat(rows.get(1).getField("result.paths")).isIn("[[\"x\",\"y\"]]", "[[\"y\",\"x\"]]");
            assertThat(rows.get(1).getField("seconds.compute")).matches("\\d+\\.\\d{6}");
        }
    }

    @Test
    void resumingRedoesOnlyWhatFailedChangedOrIsNew() throws IOException {
        Path output = folder.resolve("out.jsonl");
        path("a.txt", 1);
        path("b.txt", 2);
        write("c.g6", "Bw\nB\n");
        Cli.run("batch", "paths", folder, "-o", output).failed(3);
        String first = Files.readAllLines(output).get(0);

        path("b.txt", 6);
        write("c.g6", "Bw\nA_\n");
        path("d.txt", 4);
        Cli resumed =
                Cli.run("batch", "paths", folder, "-o", output, "--resume").ok();

        assertThat(sizes(Files.readString(output))).containsExactly(1, 6, 2, 1, 4);
        assertThat(Files.readAllLines(output).get(0)).isEqualTo(first);
        assertThat(resumed.err()).contains("4 done (1 of them earlier)");
        Cli.run("batch", "paths", folder, "-o", output, "--resume", "--seed", 1).failed(2, "--seed=0", "--seed=1");
        Cli.run("batch", "paths", folder, "-o", output, "--seed", 1).ok();
    }

    @Test
    void aLongAnswerSurvivesItsWayThroughTheDisk() throws IOException {
        Path input = path("long.txt", 300_000);
        Path output = folder.resolve("out.jsonl");

        Cli.run("batch", "paths", "--device", "cpu", input, "-o", output).ok();

        assertThat(Files.size(output)).isGreaterThan(2 << 20);
        Cli.run("verify", input, output).ok();
    }

    @Test
    void onlyATerminalGetsAProgressBar() throws IOException {
        Path input = path("a.txt", 1);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), new PrintStream(err), true);

        assertThat(Main.run(List.of("batch", "paths", input.toString()), terminal))
                .isZero();
        assertThat(err.toString()).contains("100%", "1/1");
        assertThat(Cli.run("batch", "paths", input).err()).doesNotContain("%", "\r");
    }

    @Test
    void refusesWhatCannotWork() throws IOException {
        Cli.run("batch", folder).failed(2, "name the command");
        Cli.run("batch", "paths", folder).failed(2, "no files");
        Cli.run("batch", "paths", "-").failed(2, "--manifest -");
        Cli.run("batch", "paths", "--resume", path("a.txt", 1)).failed(2, "-o");
        Cli.run("batch", "paths", "--format", "png", folder).failed(2, "unknown format");
    }

    @Test
    void anInputIsNeverReplacedByTheOutput() throws IOException {
        Path graph = path("a.txt", 2);
        Cli.run("batch", "paths", graph, path("b.txt", 1), "-o", graph).failed(2, "names the input");
        assertThat(graph).hasContent("0 1\n1 2\n");
    }

    @Test
    void resumingRefusesAChangedPathSetToExtend() throws IOException {
        Path graph = path("a.txt", 3);
        Path output = folder.resolve("out.jsonl");
        Cli.run("batch", "paths", "--extend", path("start", 1), graph, "-o", output)
                .ok();
        assertThat(Cli.run("batch", "paths", "--extend", path("start", 2), graph, "-o", output, "--resume")
                        .exitCode())
                .isIn(2, 3);
    }

    private static List<Integer> sizes(String records) {
        return Cli.parseLines(records).stream()
                .map(record -> record.at("/result/size").asInt())
                .toList();
    }

    private Path path(String name, int edges) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int vertex = 0; vertex < edges; vertex++) {
            text.append(vertex).append(' ').append(vertex + 1).append('\n');
        }
        return write(name, text.toString());
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
