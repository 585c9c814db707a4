package dev.lockstep.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.cli.internal.terminal.Terminal;
import dev.lockstep.internal.testkit.Corpus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A finished run of the command line, made in this process. Arguments may be paths or numbers. */
public record Cli(int exitCode, String out, String err) {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    public static Cli run(Object... arguments) {
        return pipe("", arguments);
    }

    /** Runs with a text on standard input. */
    public static Cli pipe(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        int exitCode = Main.run(Arrays.stream(arguments).map(String::valueOf).toList(), terminal);
        return new Cli(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public static Path example(String name) {
        return Corpus.project().resolve("examples").resolve(name);
    }

    public static List<JsonNode> parseLines(String text) {
        return text.lines().map(Cli::parse).toList();
    }

    /** Asserts that the run succeeded. */
    public Cli ok() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    /** Asserts an exit code, and that the last line on standard error holds some words. */
    public Cli failed(int expectedCode, String... words) {
        assertThat(exitCode).as(err).isEqualTo(expectedCode);
        assertThat(err).doesNotContain("\tat ");
        assertThat(err.lines().reduce("", (first, second) -> second))
                .startsWith("lockstep: ")
                .contains(words.length == 0 ? new String[] {""} : words);
        return this;
    }

    public List<JsonNode> records() {
        return parseLines(out);
    }

    /** Asserts that the run succeeded with one JSON record, and returns it. */
    public JsonNode json() {
        assertThat(ok().records()).hasSize(1);
        return records().get(0);
    }

    public JsonNode result() {
        return json().get("result");
    }

    private static JsonNode parse(String line) {
        try {
            return MAPPER.readTree(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
