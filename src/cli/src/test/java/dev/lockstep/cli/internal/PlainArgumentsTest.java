package dev.lockstep.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.questions.internal.UsageException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The short cut must never be told apart from picocli. */
class PlainArgumentsTest {
    private static final List<String> VALUES = List.of("4", "Fast", "odd", "-1", "--", "a=b");

    @ParameterizedTest
    @FieldSource("dev.lockstep.questions.internal.Questions#NAMES")
    void agreesWithPicocliOrLeavesItToIt(String name) {
        assertThat(compare(name, "--json", "--seed", "1", "-", "-o", "out")).isTrue();
        assertThat(compare(name, "one", "two")).isFalse();
        assertThat(compare(name, "file", "--seed")).isFalse();
        for (String option : PlainArguments.USUAL) {
            compare(name, option, "file");
            compare(name, "file", option);
            VALUES.forEach(value -> compare(name, "file", option, value));
        }
    }

    /** Returns whether the short cut took the line. */
    private static boolean compare(String... arguments) {
        List<String> line = List.of(arguments);
        Object plain = outcome(() -> PlainArguments.parse(line));
        if (plain != null) {
            assertThat(plain)
                    .as(line.toString())
                    .usingRecursiveComparison()
                    .isEqualTo(outcome(() -> Arguments.parse(line)));
        }
        return plain != null;
    }

    private static Object outcome(Supplier<Subcommand> parser) {
        try {
            return parser.get();
        } catch (UsageException | IllegalArgumentException e) {
            return e.getMessage();
        }
    }
}
