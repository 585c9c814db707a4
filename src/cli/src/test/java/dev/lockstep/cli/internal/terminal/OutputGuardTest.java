package dev.lockstep.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.Cli;
import dev.lockstep.cli.internal.Main;
import dev.lockstep.formats.internal.io.PartFile;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a user's file, whatever it is called. */
class OutputGuardTest {
    private static final String GRAPH = "0 1\n1 2\n2 0\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.createDirectory(folder.resolve("data"));
        Path graph = Files.writeString(folder.resolve("data/a.txt"), GRAPH);
        Files.writeString(folder.resolve("b.txt"), GRAPH);
        Files.writeString(folder.resolve("c.journal"), GRAPH);
        Files.writeString(folder.resolve("start"), "0 1\n");
        Files.writeString(folder.resolve("list"), "data/a.txt\n");
        Files.writeString(folder.resolve("some.fa"), ">one\nACGT\n");
        Files.writeString(folder.resolve("more.fa"), ">two\nCGTT\n");
        Files.createSymbolicLink(folder.resolve("soft"), graph);
        Files.createSymbolicLink(folder.resolve("alias"), folder.resolve("data"));
        Files.createLink(folder.resolve("hard"), graph);
        run("paths @b.txt --json --extend @start -o @saved.json").ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paths @b.txt -o @b.txt                                | -o names the input
            paths @b.txt -o @b.txt --force                        | -o names the input
            paths @b.txt -o @data/../b.txt                        | -o names the input
            paths @data/a.txt -o @soft                            | -o names the input
            paths @soft -o @data/a.txt                            | -o names the input
            paths @data/a.txt -o @hard                            | -o names the input
            paths @data/a.txt -o @alias/a.txt                     | -o names the input
            paths @b.txt --svg @b.txt                             | --svg names the input
            paths @b.txt --extend @start -o @start                | -o names the input
            paths @b.txt --svg @alias/new -o @data/new            | --svg needs a file other than that of -o
            distances @b.txt -o @b.txt                            | -o names the input
            superstring @b.txt --placements @b.txt                | --placements names the input
            superstring @b.txt --placements @new --svg @new       | other than that of --svg
            superstring -o @data/a.txt @b.txt                     | --force
            superstring -o @some.fa @b.txt @start                 | --force
            superstring @b.txt @start -o @start --force           | -o names the input
            verify @b.txt @saved.json -o @saved.json              | -o names the input
            verify @b.txt @saved.json -o @b.txt                   | -o names the input
            verify @b.txt @saved.json -o @start                   | -o names the input
            batch girth -o @data/a.txt @b.txt                     | --force
            batch girth -o @data/a.txt @b.txt --resume            | --force
            batch girth @data -o @data/a.txt --force              | -o names the input
            batch girth @data -o @hard --force                    | -o names the input
            batch girth --manifest @list -o @list --force         | -o names the input
            batch girth --manifest @list -o @soft --force         | -o names the input
            batch girth @b.txt @c.journal -o @c                   | the journal names the input
            batch paths @b.txt --extend @start -o @start --force  | -o names the input
            cost paths --svg @data/a.txt @b.txt                   | --force
            cost paths -o @data/a.txt @b.txt                      | --force
            cost paths --sweep -o @b.txt                          | --force
            cost paths @b.txt --svg @b.txt --force                | --svg names the input
            cost paths @b.txt --svg @new -o @new                  | other than that of -o
            """)
    void refusesAndChangesNothing(String line, String words) throws IOException {
        Map<Path, String> before = contents();
        assertThat(run(line).failed(2, words).out()).isEmpty();
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paths @b.txt -o @start",
                "paths @b.txt -o /dev/null --svg /dev/null",
                "superstring @b.txt @start -o @out --svg @out.svg --placements @out.tsv",
                "superstring @some.fa -o @out.fa",
                "superstring @some.fa @more.fa -k 3 -o @out.fa",
                "superstring @some.fa @more.fa --json -o @out",
                "convert @b.txt @b.txt",
                "batch girth @data -o @data/out.jsonl",
                "batch girth @data -o @data/out.csv",
                "batch girth @data @missing.jsonl -o @missing.jsonl",
                "batch girth @data -o @b.txt --force",
                "cost paths @b.txt -o @out --svg @out.svg",
                "cost paths @b.txt -o @out --summary",
                "cost paths @b.txt -o @out --csv",
                "cost paths @b.txt -o @out --json",
                "cost paths --sweep --sizes 16,32 -o @out",
                "cost paths --sweep --sizes 16,32 -o @out --csv"
            })
    void aCommandReplacesItsOwnOutput(String line) {
        run(line).ok();
        run(line).ok();
    }

    /** The input is missing too, which would be exit code 3 had the work begun. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "paths @absent --svg @no/x.svg",
                "paths @absent --svg @data",
                "paths @absent -o @b.txt/x",
                "distances @absent -o @no/x.csv",
                "superstring @absent --placements @no/x",
                "cost paths @absent --svg @no/x.svg",
                "batch paths @absent -o @data",
                "verify @absent @absent -o @no/x",
                "generate nonsense -o @no/x"
            })
    void outputsAreCheckedBeforeTheWork(String line) {
        run(line).failed(4, "cannot write");
    }

    @Test
    void aNameThatIsTooLongFailsBeforeTheWork() {
        run("paths @absent -o @" + "x".repeat(300)).failed(4, "too long");
    }

    @Test
    void redirectedStreamsCountAsFiles() throws Exception {
        File graph = folder.resolve("b.txt").toFile();
        assertThat(process("paths - -o @b.txt").redirectInput(graph).start().waitFor())
                .isEqualTo(2);
        assertThat(process("paths @b.txt")
                        .redirectOutput(Redirect.appendTo(graph))
                        .start()
                        .waitFor())
                .isEqualTo(2);
        assertThat(graph).hasContent(GRAPH);
    }

    @Test
    @Timeout(60)
    void aKilledRunsPartIsClearedAndALiveRunsIsNot() throws Exception {
        Path notOurs = Files.writeString(folder.resolve(".download.part"), "");
        Process waiting = process("paths - -o @slow").start();
        try {
            // More than a pipe holds, so the run is reading, with its output begun, when this returns.
            waiting.getOutputStream().write("0 1\n".repeat(100_000).getBytes(StandardCharsets.UTF_8));
            waiting.getOutputStream().flush();
            run("paths @b.txt -o @quick").ok();
            assertThat(folder.toFile().list()).filteredOn(PartFile::isName).hasSize(1);
        } finally {
            waiting.toHandle().destroyForcibly();
            waiting.waitFor();
        }
        assertThat(folder.toFile().list()).filteredOn(PartFile::isName).hasSize(1);
        run("paths @b.txt -o @quick").ok();
        assertThat(folder.toFile().list()).noneMatch(PartFile::isName);
        assertThat(notOurs).exists();
    }

    /** The second is refused before it starts. */
    @ParameterizedTest
    @ValueSource(strings = {"generate uniform 4000000", "distances --algorithm matrix --device cpu @long"})
    void aLackOfHeapNamesTheSetting(String line) throws Exception {
        run("generate path 5000 -o @long").ok();
        ProcessBuilder small = process(line);
        small.command().add(1, "-Xmx16m");
        Process process = small.start();
        assertThat(process.getErrorStream()).asString(StandardCharsets.UTF_8).contains("LOCKSTEP_JAVA_OPTS=-Xmx1g");
        assertThat(process.waitFor()).isEqualTo(4);
    }

    private Cli run(String line) {
        return Cli.run(arguments(line).toArray());
    }

    private ProcessBuilder process(String line) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments(line));
        return new ProcessBuilder(command);
    }

    private List<String> arguments(String line) {
        return Stream.of(line.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toList();
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }
}
