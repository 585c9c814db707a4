package dev.lockstep.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.Cli;
import dev.lockstep.cli.internal.Main;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Ends a real process in the middle of a batch, and resumes it. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class BatchCrashTest {
    private static final int FILES = 30;

    @TempDir
    Path folder;

    private final List<Path> inputs = new ArrayList<>();
    private Path output;
    private Process child;

    @BeforeEach
    void writeInputs() throws IOException {
        output = folder.resolve("out.jsonl");
        Path graphs = Files.createDirectory(folder.resolve("graphs"));
        for (int i = 0; i < FILES; i++) {
            inputs.add(Files.copy(Cli.example("petersen.txt"), graphs.resolve((10 + i) + ".txt")));
        }
    }

    @AfterEach
    void endChild() {
        child.destroyForcibly();
    }

    @Test
    void afterKill() throws Exception {
        // The batch stops at a named pipe, and opening that for writing waits until it has.
        Path pipe = inputs.get(20);
        Files.delete(pipe);
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        start("");
        CompletableFuture<OutputStream> opened = CompletableFuture.supplyAsync(() -> openForWriting(pipe));
        CompletableFuture.anyOf(opened, child.onExit()).join();
        assertThat(child.isAlive()).as(Files.readString(folder.resolve("log"))).isTrue();
        try (OutputStream unused = opened.join()) {
            batch("--resume").failed(2, "another batch is writing");
            child.destroyForcibly().waitFor();
        }
        Files.delete(pipe);
        Files.copy(inputs.get(0), pipe);

        assertThat(resume()).isEqualTo(20);
    }

    @Test
    void afterAFullDisk() throws Exception {
        // A limit on a file's size makes a write fail half done, as a full disk does.
        start("ulimit -f 12;");

        assertThat(child.waitFor()).isEqualTo(4);
        assertThat(folder.resolve("log"))
                .content()
                .contains("cannot write", "--resume")
                .hasLineCount(1);
        assertThat(resume()).isBetween(1, FILES - 1);
    }

    /** Returns how many records were taken over, to the last digit of their times. */
    private int resume() throws IOException {
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("graphs", "log", "out.jsonl.journal");
        List<String> journal = Files.readAllLines(folder.resolve("out.jsonl.journal"));
        batch().failed(2, "unfinished", "--resume");

        batch("--resume").ok();

        assertThat(Cli.parseLines(Files.readString(output)))
                .allMatch(record -> record.has("result"))
                .extracting(record -> Path.of(record.get("input").asText()))
                .isEqualTo(inputs);
        return (int)
                Files.readAllLines(output).stream().filter(journal::contains).count();
    }

    private static OutputStream openForWriting(Path file) {
        try {
            return Files.newOutputStream(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Cli batch(String... more) {
        List<String> arguments = new ArrayList<>(arguments());
        arguments.addAll(List.of(more));
        return Cli.run(arguments.toArray());
    }

    private List<String> arguments() {
        return List.of(
                "batch", "paths", "--device=cpu", folder.resolve("graphs").toString(), "-o", output.toString());
    }

    private void start(String shellPrefix) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", shellPrefix + " exec \"$@\"", "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:-UsePerfData", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments());
        child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }
}
