package dev.lockstep.questions.internal.files;

import dev.lockstep.formats.internal.io.AtomicOutput;
import dev.lockstep.questions.internal.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rule that keeps every command from destroying data. A command declares its files, and calls {@link #check} before
 * its work starts.
 *
 * <ul>
 *   <li>No output is an input or another output, under any name.
 *   <li>An output that is declared with a kind replaces only a file of that kind, unless forced.
 *   <li>Every output can be written.
 * </ul>
 */
public final class OutputGuard {
    /** The help of the option that allows a file of another kind to be replaced. */
    public static final String FORCE_HELP = "Let a command that takes many files replace a file of another kind.";

    private static final String STANDARD_INPUT = "/dev/stdin";
    private static final String STANDARD_OUTPUT = "/dev/stdout";

    private record Output(
            String label, String name, @Nullable OutputKind kind) {
        /** The shell opened it, and what goes there is added to what is there. */
        boolean isStream() {
            return AtomicOutput.isRedirectedStream(name);
        }
    }

    private final Storage storage;
    private final boolean force;
    private final List<String> inputs = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();

    public OutputGuard(Storage storage, boolean force) {
        this.storage = storage;
        this.force = force;
    }

    public void reads(String name) {
        inputs.add(name);
    }

    /** Declares the process's standard input, which the shell may have redirected from a file. */
    public void readsStandardInput() {
        reads(STANDARD_INPUT);
    }

    /**
     * Declares an output. A command that takes many files gives its kind, since {@code -o *.txt} makes the first of them
     * the output, where it is no longer among the inputs.
     *
     * @param label how a message calls it, such as {@code --svg}
     */
    public void writes(String label, String name, @Nullable OutputKind kind) {
        outputs.add(new Output(label, name, kind));
    }

    /** Declares the process's standard output, which the shell may have redirected to a file. */
    public void writesStandardOutput() {
        writes("standard output", STANDARD_OUTPUT, null);
    }

    /** Keeps a batch's earlier output from being taken for an input. Any other file of that name stays one. */
    public void leaveOutEarlier(@Nullable String output, OutputKind kind, InputList list) throws IOException {
        String name = output == null ? STANDARD_OUTPUT : output;
        if (storage.identity(name) != null && kind.covers(storage, name)) {
            list.leaveOut(name);
        }
    }

    /**
     * Applies the rule to all that has been declared.
     *
     * @throws UsageException if data would be lost
     * @throws IOException if an output cannot be written
     */
    public void check() throws IOException {
        Map<Object, Output> written = new HashMap<>();
        for (Output output : outputs) {
            Object identity = storage.identity(output.name());
            Output other = identity == null ? null : written.put(identity, output);
            if (other != null && !(other.isStream() && output.isStream())) {
                throw new UsageException(output.label() + " needs a file other than that of " + other.label() + ": "
                        + (output.isStream() ? other : output).name());
            }
        }
        if (!written.isEmpty()) {
            for (String input : inputs) {
                refuseIfWritten(input, written.get(storage.identity(input)));
            }
        }
        for (Output output : outputs) {
            if (!output.isStream()) {
                requireOwnKind(output);
                storage.prepareToWrite(output.name());
            }
        }
    }

    private static void refuseIfWritten(String input, @Nullable Output output) {
        if (output != null) {
            String what = input.equals(STANDARD_INPUT) ? "file that standard input comes from" : input;
            throw new UsageException(
                    output.label() + " names the input " + what + "; choose a file other than the inputs");
        }
    }

    private void requireOwnKind(Output output) throws IOException {
        OutputKind kind = output.kind();
        if (kind != null && !force && !kind.covers(storage, output.name())) {
            throw new UsageException(output.label() + " would replace " + output.name() + ", which is not "
                    + kind.description() + "; choose another name, or add --force");
        }
    }
}
