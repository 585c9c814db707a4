package dev.lockstep.cli.internal.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The three standard streams. {@code interactive} says that a person watches standard error. */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    /** Bypasses {@code System.out}, which hides write errors and follows the locale's encoding. */
    public static Terminal ofProcess() {
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // Java cannot ask about standard error alone, so the launcher does.
        String asked = System.getProperty("lockstep.terminal");
        boolean interactive = asked != null ? asked.equals("true") : hasConsole();
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), err, interactive);
    }

    /** Returns whether {@link #in} is the process's own, and so may have been redirected from a file. */
    boolean readsProcessInput() {
        return System.in.equals(in);
    }

    /** Returns whether {@link #out} is the process's own, and so may have been redirected to a file. */
    boolean writesProcessOutput() {
        return out instanceof FileOutputStream
                || (out instanceof StatusLine.Erasing erasing && erasing.target() instanceof FileOutputStream);
    }

    /** Java 22 to 24 return a console even for a pipe. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }
}
