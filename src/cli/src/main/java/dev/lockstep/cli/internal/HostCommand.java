package dev.lockstep.cli.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A command that runs a problem command named among its arguments, as in {@code lockstep batch girth --count DIR}. The
 * problem's options and the common ones are accepted beside the host's own.
 */
public abstract class HostCommand extends Subcommand {
    private @Nullable ProblemCommand<?, ?> problem;

    /** Returns the problem command, with its options set. */
    protected final ProblemCommand<?, ?> problem() {
        return Objects.requireNonNull(problem);
    }

    protected final boolean hasProblem() {
        return problem != null;
    }

    /** Returns whether it is a usage error to name no problem. */
    protected boolean needsProblem() {
        return true;
    }

    /** Returns more options to accept when no problem is named, if there are any. */
    protected @Nullable Object optionsWithoutProblem() {
        return null;
    }

    final void host(ProblemCommand<?, ?> named) {
        problem = named;
    }
}
