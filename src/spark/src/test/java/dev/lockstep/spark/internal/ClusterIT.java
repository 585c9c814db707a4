package dev.lockstep.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lockstep.Lockstep;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.formats.Graphs;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import dev.lockstep.questions.internal.files.InputFile;
import dev.lockstep.questions.internal.files.InputList;
import dev.lockstep.questions.internal.files.LocalStorage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real executor processes must write what a local batch writes. */
@EnabledOnOs(OS.LINUX)
class ClusterIT {
    @TempDir
    Path folder;

    @Test
    void spreadsFilesAndSurvivesAKilledExecutor() throws Exception {
        Path inputs = Files.createDirectory(folder.resolve("inputs"));
        for (int seed = 0; seed < 24; seed++) {
            Graphs.write(
                    GraphGenerator.seeded(seed).uniform(2000, 6000),
                    inputs.resolve(seed + ".mtx"),
                    Format.MATRIX_MARKET);
        }
        Files.writeString(
                inputs.resolve("broken.mtx"), "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n");
        List<String> job = List.of("paths", "--seed", "5", "--verify", "--device", "cpu", inputs.toString());

        LocalCluster cluster = submit(List.of(), job);
        killAnExecutorAtWork(cluster);

        assertThat(cluster.exitCode()).as(cluster.log()).isEqualTo(3);
        assertThat(cluster.log()).contains("Lost executor", "broken.mtx:");
        assertThat(records("cluster.jsonl")).hasSize(25).isEqualTo(batch(job, 3));
    }

    @Test
    void splitsOneGraphAndSurvivesAKilledExecutor() throws Exception {
        Path file = folder.resolve("graph.mtx");
        Graphs.write(GraphGenerator.seeded(1).uniform(3000, 5000), file, Format.MATRIX_MARKET);
        List<String> job = List.of("distances", "--device", "cpu", file.toString());

        LocalCluster cluster = submit(
                List.of(),
                Stream.concat(job.stream(), Stream.of("--split", "24")).toList());
        killAnExecutorAtWork(cluster);

        assertThat(cluster.exitCode()).as(cluster.log()).isZero();
        assertThat(cluster.log()).contains("Lost executor", "(24/24)");
        assertThat(records("cluster.jsonl")).hasSize(1).isEqualTo(batch(job, 0));
    }

    /** There may be no GPU to hand out, but a task that is handed a missing one shows that it looks. */
    @Test
    void failsOnAnAssignedGpuThatIsMissing() throws Exception {
        Path discovery = Files.writeString(
                folder.resolve("gpus"), "#!/bin/sh\necho '{\"name\":\"gpu\",\"addresses\":[\"999\"]}'\n");
        assertThat(discovery.toFile().setExecutable(true)).isTrue();
        Path file = Files.writeString(folder.resolve("triangle.txt"), "1 2\n2 3\n3 1\n");
        LocalCluster cluster = submit(
                List.of(
                        "spark.worker.resource.gpu.amount=1",
                        "spark.worker.resource.gpu.discoveryScript=" + discovery,
                        "spark.executor.resource.gpu.amount=1",
                        "spark.task.resource.gpu.amount=1"),
                List.of("girth", file.toString()));

        assertThat(cluster.exitCode()).as(cluster.log()).isEqualTo(4);
        assertThat(cluster.log()).contains("lockstep: the Spark job failed", "Spark assigned the GPU '999'");
        assertThat(folder.resolve("cluster.jsonl")).doesNotExist();
    }

    @Test
    void executorsReadThroughHadoopAndTheOutputIsCsv() throws Exception {
        Path mounted = Files.createDirectories(folder.resolve("mounted/graphs")).getParent();
        Files.writeString(mounted.resolve("graphs/triangle.txt"), "1 2\n2 3\n3 1\n");
        Path square = Files.writeString(folder.resolve("square.txt"), "1 2\n2 3\n3 4\n4 1\n");

        LocalCluster cluster = new LocalCluster(
                folder,
                List.of("spark.hadoop.fs.viewfs.mounttable.lab.link./data=" + mounted.toUri()),
                List.of("girth", "viewfs://lab/data/graphs", "file://" + square, "-o", "viewfs://lab/data/r.csv"));

        assertThat(cluster.exitCode()).as(cluster.log()).isZero();
        try (CsvReader<NamedCsvRecord> table = CsvReader.builder().ofNamedCsvRecord(mounted.resolve("r.csv"))) {
            assertThat(table.stream().map(row -> row.getField("input") + " " + row.getField("result.length")))
                    .containsExactly("viewfs://lab/data/graphs/triangle.txt 3", "file://" + square + " 4");
        }
    }

    private LocalCluster submit(List<String> settings, List<String> job) throws IOException {
        return new LocalCluster(
                folder,
                settings,
                Stream.concat(job.stream(), Stream.of("-o", "cluster.jsonl")).toList());
    }

    private static void killAnExecutorAtWork(LocalCluster cluster) throws IOException, InterruptedException {
        cluster.kill(cluster.await("Finished task .* \\(executor (\\d+)\\)").group(1));
    }

    /** Answers the job's one file or folder in this process, with the calls that {@code batch} makes. */
    private List<JsonNode> batch(List<String> job, int exitCode) throws IOException {
        Question<?, ?> question = Questions.withOptions(job.get(0), job.subList(1, job.size() - 1));
        InputList list = new InputList(new LocalStorage());
        list.add(job.get(job.size() - 1));
        int worst = 0;
        try (Lockstep lockstep = question.devices().open("cpu", note -> {});
                OutputStream out = Files.newOutputStream(folder.resolve("local.jsonl"))) {
            for (InputFile file : list.finish(note -> {})) {
                FileRecords result =
                        FileRecords.of(question, new HadoopStorage(Configuration::new), file.name(), lockstep);
                out.write(result.records());
                worst = Math.max(worst, result.exitCode());
            }
        }
        assertThat(worst).isEqualTo(exitCode);
        return records("local.jsonl");
    }

    /** Times and counts of effort differ from run to run, but both sides must have them. */
    private List<JsonNode> records(String file) throws IOException {
        List<JsonNode> records = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve(file))) {
            ObjectNode record = (ObjectNode) new ObjectMapper().readTree(line);
            Stream.of("seconds", "rounds", "launches", "bytes")
                    .filter(record::has)
                    .forEach(record::putNull);
            records.add(record);
        }
        return records;
    }
}
