package dev.lockstep.cli.internal;

import dev.lockstep.cli.internal.solve.SolveCommand;
import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the plainest command lines: a question, one file, and usual options, each given once. Reading
 * annotations and building picocli's model take longer than all the rest of a small job. Anything else is left to
 * picocli, every mistake included, and a test holds the two to the same outcome.
 */
final class PlainArguments {
    /** Where a command has one of these, it is a field of the same name: {@code --per-vertex} sets {@code perVertex}. */
    static final List<String> USUAL = List.of(
            "--algorithm",
            "--count",
            "--device",
            "--directed",
            "--find",
            "--json",
            "--length",
            "--list",
            "--max-length",
            "--output",
            "--parity",
            "--per-vertex",
            "--quiet",
            "--repeat",
            "--seed",
            "--summary",
            "--threads",
            "--through",
            "--verify",
            "--weighted");

    private final Question<?, ?> question;
    private final SolveCommand solve;
    private final List<String> questionOptions = new ArrayList<>();

    private PlainArguments(String name) {
        question = Questions.create(name);
        solve = new SolveCommand(question);
    }

    /** Returns what {@link Arguments#parse} would, or null to leave it to that. */
    static @Nullable Subcommand parse(List<String> arguments) {
        if (!Questions.NAMES.contains(arguments.get(0))) {
            return null;
        }
        PlainArguments plain = new PlainArguments(arguments.get(0));
        try {
            if (!plain.apply(arguments)) {
                return null;
            }
        } catch (IllegalAccessException | IllegalArgumentException notPlain) {
            return null;
        }
        plain.question.parsed(plain.questionOptions);
        return plain.solve;
    }

    private boolean apply(List<String> arguments) throws IllegalAccessException {
        Set<String> given = new HashSet<>();
        int files = 0;
        int next = 1;
        while (next < arguments.size()) {
            String argument = arguments.get(next++);
            if (!looksLikeOption(argument)) {
                solve.setInput(argument);
                files++;
                continue;
            }
            String name = argument.equals("-o") ? "--output" : argument;
            String value = next < arguments.size() ? arguments.get(next) : "";
            int taken = USUAL.contains(name) && given.add(name) ? set(name, value) : -1;
            if (taken < 0) {
                return false;
            }
            next += taken;
        }
        return files == 1;
    }

    /** Returns how many values the option took, or -1 if the command has no field for it. */
    private int set(String name, String value) throws IllegalAccessException {
        List<Object> owners = new ArrayList<>(List.of(question.common(), question.devices(), question, solve));
        if (question.weights().isPresent()) {
            owners.add(question.weights().get());
        }
        for (Object owner : owners) {
            Field field = field(owner, name.replace("-", ""));
            if (field != null) {
                boolean flag = field.getType() == boolean.class;
                field.setAccessible(true);
                field.set(owner, flag ? true : convert(value, field.getType()));
                if (!owner.equals(solve)) {
                    questionOptions.add(flag ? name : name + "=" + value);
                }
                return flag ? 0 : 1;
            }
        }
        return -1;
    }

    private static @Nullable Field field(Object owner, String name) {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equalsIgnoreCase(name)) {
                    return field;
                }
            }
        }
        return null;
    }

    private static boolean looksLikeOption(String argument) {
        return argument.length() > 1 && argument.charAt(0) == '-';
    }

    private static Object convert(String text, Class<?> type) {
        if (text.isEmpty() || looksLikeOption(text)) {
            throw new IllegalArgumentException();
        } else if (type == String.class) {
            return text;
        } else if (type == Path.class) {
            return Path.of(text);
        } else if (type == int.class || type == Integer.class) {
            return Integer.valueOf(text);
        } else if (type == long.class || type == Long.class) {
            return Long.valueOf(text);
        } else if (type.isEnum()) {
            for (Object constant : type.getEnumConstants()) {
                if (((Enum<?>) constant).name().equalsIgnoreCase(text)) {
                    return constant;
                }
            }
        }
        throw new IllegalArgumentException();
    }
}
