package dev.lockstep.cli.internal.run;

import dev.lockstep.Lockstep;
import dev.lockstep.core.BadInputException;
import dev.lockstep.internal.runtime.Run;
import dev.lockstep.opencl.internal.ProgramCache;
import dev.lockstep.steps.Machine;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A user's driver with its steps, built and ready to run. */
public final class UserProgram {
    private final ProgramFiles files;
    private final BuiltProgram built;

    private UserProgram(ProgramFiles files) {
        this.files = files;
        this.built = BuiltProgram.of(files, ProgramCache.usualFolder());
    }

    public static UserProgram build(Path driver) {
        return new UserProgram(ProgramFiles.read(driver));
    }

    /** Runs it once, with {@code out} as its {@code System.out}. */
    public Run run(Lockstep lockstep, List<String> arguments, OutputStream out) {
        Method entry = entry();
        PrintStream before = System.out;
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        Thread driver = Thread.currentThread();
        Thread onExit = new Thread(() -> new Faults(files, built)
                .exitIn(driver.getStackTrace())
                .ifPresent(line -> System.err.println("lockstep: " + line)));
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            lockstep.run(machine -> call(entry, machine, arguments));
        } finally {
            forget(onExit);
            System.out.flush();
            System.setOut(before);
        }
        return (Run) lockstep.lastRun();
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // A signal is ending Java, and the hook will find nothing to say.
        }
    }

    private boolean call(Method entry, Machine machine, List<String> arguments) {
        try {
            entry.invoke(null, machine, arguments.toArray(new String[0]));
            return true;
        } catch (InvocationTargetException thrown) {
            throw new Faults(files, built).explain(Objects.requireNonNullElse(thrown.getCause(), thrown));
        } catch (IllegalAccessException | Error thrown) {
            throw new Faults(files, built).explain(thrown);
        }
    }

    private Method entry() {
        try {
            Method entry = Class.forName(files.className(), false, built.newLoader())
                    .getDeclaredMethod("run", Machine.class, String[].class);
            if (!Modifier.isStatic(entry.getModifiers())) {
                throw noEntry();
            }
            entry.setAccessible(true);
            return entry;
        } catch (ClassNotFoundException | NoSuchMethodException missing) {
            throw noEntry();
        }
    }

    private BadInputException noEntry() {
        List<String> lines = files.driverText().lines().toList();
        int line = 0;
        while (line < lines.size() && !lines.get(line).matches(".*\\bvoid\\s+(main|run)\\b.*")) {
            line++;
        }
        return new BadInputException(
                files.driver().toString(),
                line < lines.size() ? line + 1 : 1,
                "a program is a class " + files.simpleName()
                        + " that starts at public static void run(Machine machine, String[] args)");
    }
}
