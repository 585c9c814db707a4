package dev.lockstep.questions.internal;

/** Every answer of a file has been written, but a limit cut one of them short. The output is good, and the exit code is 4. */
public final class PartialAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PartialAnswerException(String message) {
        super(message);
    }
}
