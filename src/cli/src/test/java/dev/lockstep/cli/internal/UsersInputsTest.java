package dev.lockstep.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.internal.testkit.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Small files in the shapes that users bring. A row of expected.tsv names files and a command, and holds if the record
 * has the values that are {@code right}, or else if there is the refusal or note that is {@code acceptable}.
 */
class UsersInputsTest {
    private static final Path INPUTS = Corpus.project().resolve("src/cli/src/test/resources/inputs");

    @TestFactory
    Stream<DynamicTest> everyRowHolds() throws IOException {
        return Files.readAllLines(INPUTS.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row ->
                        DynamicTest.dynamicTest(row[1] + " " + row[0], () -> check(row[0], row[1], row[2], row[3])));
    }

    @Test
    void optionsAreRecordedSoThatVerifyAndBatchReadAlike(@TempDir Path folder) throws IOException {
        for (String row : List.of(
                "base-matrix.txt --lift 7",
                "square-check.mtx --bipartite",
                "stored-zero.mtx --drop-zeros",
                "gf4-matrix.txt --format matrix",
                "one-file.zip --member net.txt")) {
            String[] words = row.split(" ", 2);
            Cli answer = run("girth " + words[1], words[0]);
            assertThat(answer.json().get("options").toString()).contains(words[1].split(" "));
            Path record = Files.writeString(folder.resolve("record.json"), answer.out());
            Cli.run("verify", INPUTS.resolve(words[0]), record).ok();
            assertThat(run("batch girth " + words[1], words[0]).json().get("edges"))
                    .isEqualTo(answer.json().get("edges"));
        }
        run("girth --lift 0", "base-matrix.txt").failed(2, "--lift");
    }

    @Test
    void aTallyRecognisesAStreamAsAnyCommandDoes() throws IOException {
        String contacts = Files.readString(INPUTS.resolve("contacts-tij.txt"));
        assertThat(Cli.pipe(contacts, "girth", "--tally", "-").ok().out())
                .isEqualTo(Cli.run("girth", "--tally", INPUTS.resolve("one-file.zip"))
                        .ok()
                        .out()
                        .replace(INPUTS.resolve("one-file.zip").toString(), "-"));
    }

    private static void check(String files, String command, String right, String acceptable) {
        Cli run = run(command, files);
        String word =
                acceptable.substring(acceptable.indexOf(':') < 0 ? acceptable.length() : acceptable.indexOf(':') + 1);
        List<String> remarks = run.err()
                .lines()
                .filter(line -> line.contains(INPUTS.toString()))
                .map(line -> line.replace(INPUTS.toString(), ""))
                .toList();
        if (run.exitCode() != 0) {
            assertThat(acceptable).as(run.err()).startsWith("refusal");
            assertThat(run.exitCode()).isIn(2, 3);
            assertThat(remarks).singleElement().asString().contains(word);
        } else if (right.isEmpty() || !values(run.json(), right).equals(right)) {
            assertThat(acceptable).as("expected %s in %s", right, run.out()).startsWith("note");
            assertThat(remarks).anyMatch(note -> note.contains(word));
        }
    }

    /** Spells what the record has for the keys of some pairs. */
    private static String values(JsonNode record, String pairs) {
        List<String> found = new ArrayList<>();
        for (String pair : pairs.split(" ")) {
            String key = pair.substring(0, pair.indexOf('='));
            found.add(key + "=" + (record.has(key) ? record : record.get("result")).path(key));
        }
        return String.join(" ", found);
    }

    private static Cli run(String command, String files) {
        List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
        Stream.of(files.split(" ")).map(INPUTS::resolve).forEach(arguments::add);
        arguments.add("--json");
        return Cli.run(arguments.toArray());
    }
}
