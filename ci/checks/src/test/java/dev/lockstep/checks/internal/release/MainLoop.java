package dev.lockstep.checks.internal.release;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;

/** The child's side of a {@link Shell}: calls a main method for each line of input, and prints each exit code. */
public final class MainLoop {
    /** Ends a command's output. The exit code follows as one byte. */
    static final int END = 0;

    private static final class Exit extends Error {
        private final int code;

        Exit(int code) {
            this.code = code;
        }
    }

    private MainLoop() {}

    /** Takes the place of {@code System.exit} in the main class. */
    public static void exit(int code) {
        throw new Exit(code);
    }

    public static void main(String[] arguments) throws Exception {
        Method main = Class.forName(arguments[0]).getMethod("main", String[].class);
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        System.setIn(InputStream.nullInputStream());
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            int code = 0;
            try {
                main.invoke(null, (Object) line.strip().split(" +"));
            } catch (InvocationTargetException thrown) {
                if (!(thrown.getCause() instanceof Exit exit)) {
                    throw thrown;
                }
                code = exit.code;
            }
            System.out.write(new byte[] {END, (byte) code});
            System.out.flush();
        }
    }
}
