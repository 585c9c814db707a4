package dev.lockstep.cli.internal.terminal;

import dev.lockstep.questions.internal.Question;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A command that runs a question named among its arguments, as in {@code lockstep batch girth --count DIR}. The
 * question's options and the common ones are accepted beside the host's own.
 */
public abstract class HostCommand extends Subcommand {
    private @Nullable Question<?, ?> question;

    /** Returns the question, with its options set. */
    public final Question<?, ?> question() {
        return Objects.requireNonNull(question);
    }

    public final boolean hasQuestion() {
        return question != null;
    }

    /** Returns whether it is a usage error to name no question. */
    public boolean needsQuestion() {
        return true;
    }

    /** Returns more options to accept when no question is named, if there are any. */
    public @Nullable Object optionsWithoutQuestion() {
        return null;
    }

    public final void host(Question<?, ?> named) {
        question = named;
    }

    /** Declares the files that a question's own options have it read. */
    protected final void declareOtherInputs(Question<?, ?> asked) {
        for (Path input : asked.otherInputs()) {
            guard().reads(input.toString());
        }
    }
}
