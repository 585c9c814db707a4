package dev.lockstep.stepc.internal.messages;

import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/**
 * Comments in generated Java that name the step's file and line, so that what javac or the JVM says about a line can be
 * said about the step.
 */
public final class SourceLines {
    private static final String START = "// from ";

    private SourceLines() {}

    public static String comment(Token token) {
        return comment(token.getInputStream().getSourceName(), token.getLine());
    }

    public static String comment(String file, int line) {
        return START + file + ":" + line + "\n";
    }

    /** Returns {@code file:line} for a line of a generated class, counted from 1, if a step's text is behind it. */
    public static Optional<String> origin(String generated, long line) {
        List<String> above = generated.lines().limit(Math.max(0, line)).toList();
        for (int i = above.size() - 1; i >= 0; i--) {
            String text = above.get(i).strip();
            if (text.startsWith(START)) {
                return Optional.of(text.substring(START.length()));
            }
        }
        return Optional.empty();
    }
}
