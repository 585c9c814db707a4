package dev.lockstep.cli.internal.run;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.LockstepException;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.FailureException;
import dev.lockstep.stepc.internal.messages.SourceLines;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns what a running program throws into one line that starts with a place in the user's own files. */
record Faults(ProgramFiles files, BuiltProgram built) {
    FailureException explain(Throwable thrown) {
        if (thrown instanceof ExceptionInInitializerError && thrown.getCause() != null) {
            return explain(thrown.getCause());
        }
        boolean ours = thrown instanceof LockstepException || thrown instanceof OutOfMemoryError;
        int exitCode = ours ? Failure.of(thrown).exitCode() : Failure.CHECK_FAILED;
        return new FailureException(exitCode, line(thrown, ours), thrown);
    }

    /** Says what is lost, if the driver's thread is ending Java. */
    Optional<String> exitIn(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .dropWhile(frame -> !(frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit")))
                .filter(frame -> BuiltProgram.LOADER.equals(frame.getClassLoaderName()))
                .findFirst()
                .map(frame -> files.shown(frame.getFileName() + ":" + frame.getLineNumber())
                        + ": System.exit leaves no cost and no -o file; return from run, or throw an exception");
    }

    private String line(Throwable thrown, boolean ours) {
        String message = String.valueOf(thrown.getMessage());
        Optional<String> launch = driverLine(thrown);
        String launchedAt = launch.map(line -> " (launched at " + line + ")").orElse("");
        String driver = launch.map(files::shown).orElse(files.driver().toString()) + ": ";
        Optional<String> step = stepLine(thrown);
        if (thrown instanceof BadInputException) {
            return message;
        } else if (thrown instanceof CheckFailedException && files.isNamedBy(message)) {
            // Only the stack knows the line at which a private array was overrun.
            boolean hasLine = message.matches("[^:]*:\\d+: .*");
            String rest = message.substring(message.indexOf(':'));
            return files.shown(hasLine ? message : step.map(line -> line + rest).orElse(message)) + launchedAt;
        } else if (thrown instanceof CheckFailedException) {
            return driver + message;
        } else if (ours && files.isNamedBy(message)) {
            return files.shown(message) + launchedAt;
        } else if (ours) {
            return driver + Failure.of(thrown).message();
        } else if (step.isPresent()) {
            return files.shown(step.get()) + ": " + message + launchedAt + "; --device simulator tells more";
        }
        return driver + thrown;
    }

    private Optional<String> driverLine(Throwable thrown) {
        return frames(thrown)
                .filter(frame -> built.generated(frame.getClassName()).isEmpty())
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .findFirst();
    }

    /** A step's bodies are in nested classes, unlike its launcher. A helper of the prelude yields to its caller. */
    private Optional<String> stepLine(Throwable thrown) {
        return Stream.concat(Stream.ofNullable(thrown.getCause()).flatMap(Faults::frames), frames(thrown))
                .filter(frame -> frame.getClassName().contains("$"))
                .flatMap(frame ->
                        SourceLines.origin(built.generated(frame.getClassName()), frame.getLineNumber()).stream())
                .filter(files::isNamedBy)
                .findFirst();
    }

    private static Stream<StackTraceElement> frames(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> BuiltProgram.LOADER.equals(frame.getClassLoaderName()));
    }
}
