package dev.lockstep.questions.internal;

/** Ends a command with an exit code and a line that are already worked out. */
public final class FailureException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitCode;

    public FailureException(int exitCode, String message, Throwable cause) {
        super(message, cause);
        this.exitCode = exitCode;
    }

    int exitCode() {
        return exitCode;
    }
}
