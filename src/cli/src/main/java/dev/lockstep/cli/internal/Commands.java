package dev.lockstep.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a command's class by its name, so that a run loads only the command it uses. */
public final class Commands {
    /** The commands that answer a question about an input. */
    public static final List<String> PROBLEMS = List.of(
            "info",
            "paths",
            "matching",
            "independent-set",
            "linear-forest",
            "planar-subgraph",
            "girth",
            "cycles",
            "distances",
            "superstring",
            "trapezoid-forest");

    private static final List<String> TOOLS = List.of("verify", "cost", "batch", "generate", "convert", "devices");

    private Commands() {}

    static List<String> names() {
        List<String> names = new ArrayList<>(PROBLEMS);
        names.addAll(TOOLS);
        return names;
    }

    /** Returns a fresh command: {@code linear-forest} is a {@code LinearForestCommand}. */
    static @Nullable Object create(String name) {
        if (!PROBLEMS.contains(name) && !TOOLS.contains(name)) {
            return null;
        }
        StringBuilder className = new StringBuilder("dev.lockstep.cli.internal.");
        for (String word : name.split("-", -1)) {
            className.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
        }
        try {
            return Class.forName(className + "Command").getDeclaredConstructor().newInstance();
        } catch (ClassNotFoundException e) {
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static ProblemCommand<?, ?> createProblem(String name) {
        if (create(name) instanceof ProblemCommand<?, ?> problem) {
            return problem;
        }
        throw new UsageException("'" + name + "' is not one of " + String.join(", ", PROBLEMS));
    }

    /** Returns a problem command with its options set, from arguments that name no input. */
    public static ProblemCommand<?, ?> problem(String name, List<String> options) {
        return Arguments.parseProblem(name, options);
    }
}
