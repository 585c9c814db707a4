package dev.lockstep.questions.internal;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.LockstepException;
import dev.lockstep.core.internal.Heap;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** What went wrong, as an exit code and one line, and whether the device is to blame, not the job. */
public record Failure(int exitCode, String message, boolean ofDevice) {
    public static final int CHECK_FAILED = 1;
    public static final int USAGE = 2;
    public static final int BAD_INPUT = 3;
    public static final int LIMIT = 4;
    /** What a shell reports for any program whose reader, such as {@code head}, has left. */
    private static final int BROKEN_PIPE = 141;

    public Failure {
        message = oneLine(message);
    }

    public Failure(int exitCode, String message) {
        this(exitCode, message, false);
    }

    public static Failure of(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof FailureException known) {
            return new Failure(known.exitCode(), message);
        } else if (thrown instanceof CheckFailedException) {
            return new Failure(CHECK_FAILED, "check failed: " + message);
        } else if (thrown instanceof BadInputException) {
            return new Failure(BAD_INPUT, message);
        } else if (thrown instanceof PartialAnswerException) {
            return new Failure(LIMIT, message);
        } else if (thrown instanceof LockstepException) {
            String advice = Heap.isCauseOf(thrown) ? heapAdvice() : "";
            return new Failure(LIMIT, message + advice, thrown instanceof DeviceException);
        } else if (thrown instanceof UsageException || thrown instanceof IllegalArgumentException) {
            return new Failure(USAGE, message);
        } else if (thrown instanceof UncheckedIOException unchecked) {
            return ofWriting(unchecked.getCause() != null ? unchecked.getCause() : unchecked);
        } else if (thrown instanceof IOException) {
            return ofWriting(thrown);
        } else if (thrown instanceof OutOfMemoryError) {
            long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
            return new Failure(
                    LIMIT, "out of memory with a heap of " + mebibytes + " MiB (" + message + ")" + heapAdvice());
        }
        return new Failure(CHECK_FAILED, "internal error: " + thrown + "; --debug shows where");
    }

    /** Prints what ended a program, with its stack trace under {@code --debug}, and returns the exit code. */
    public static int report(Throwable thrown, List<String> arguments, PrintStream err) {
        Failure failure = of(thrown);
        if (failure.exitCode() != BROKEN_PIPE) {
            err.println("lockstep: " + failure.message());
        }
        if (arguments.contains("--debug")) {
            thrown.printStackTrace(err);
        }
        return failure.exitCode();
    }

    /** Returns the code of a run with one more failure. The lowest wins, so that a failed check is never hidden. */
    public static int exitCodeAfter(int soFar, int failed) {
        return soFar == 0 ? failed : Math.min(soFar, failed);
    }

    /** Returns the message, led by the file's name. */
    public String about(String file) {
        return message.startsWith(file + ":") ? message : file + ": " + message;
    }

    /** Suggests twice the present heap, in whole gibibytes. */
    private static String heapAdvice() {
        long gibibytes = 1 + (Runtime.getRuntime().maxMemory() >> 29);
        return "; give Java more, as with LOCKSTEP_JAVA_OPTS=-Xmx" + gibibytes + "g";
    }

    /** Readers report their troubles as bad input, so any other I/O failure is one of writing. */
    private static Failure ofWriting(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (message.contains("Broken pipe")) {
            return new Failure(BROKEN_PIPE, message);
        } else if (thrown instanceof NoSuchFileException) {
            return new Failure(LIMIT, "cannot write " + message + ": no such folder");
        } else if (thrown instanceof AccessDeniedException) {
            return new Failure(LIMIT, "cannot write " + message + ": permission denied");
        }
        return new Failure(LIMIT, "cannot write the output: " + message);
    }

    /** Messages quote inputs, whose control characters must not reach a terminal. */
    public static String oneLine(String text) {
        char[] characters = text.strip().toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }
}
