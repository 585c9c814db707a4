package dev.lockstep.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entry of the {@code lockstep} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        prepareProcess();
        System.exit(run(List.of(arguments), Terminal.ofProcess()));
    }

    static void prepareProcess() {
        // No option has these types, and loading their converters would delay every run.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    }

    /** Runs a command line and returns its exit code. */
    public static int run(List<String> arguments, Terminal terminal) {
        return run(null, arguments, terminal);
    }

    /** Runs a command that has an entry of its own, on the process's streams, and returns its exit code. */
    public static int run(Subcommand own, List<String> arguments) {
        return run(own, arguments, Terminal.ofProcess());
    }

    private static int run(@Nullable Subcommand own, List<String> arguments, Terminal terminal) {
        try {
            Subcommand command =
                    own == null ? command(arguments) : Arguments.parse("job", own, new ArrayList<>(arguments));
            return command.runOn(terminal);
        } catch (IOException | RuntimeException | Error thrown) {
            Failure failure = Failure.of(thrown);
            if (failure.exitCode() != Failure.BROKEN_PIPE) {
                terminal.err().println("lockstep: " + failure.message());
            }
            if (arguments.contains("--debug")) {
                thrown.printStackTrace(terminal.err());
            }
            return failure.exitCode();
        }
    }

    private static Subcommand command(List<String> arguments) {
        if (arguments.isEmpty()) {
            throw new UsageException("name a command, as in: lockstep paths FILE; see lockstep --help");
        }
        return switch (arguments.get(0)) {
            case "--help", "-h", "help" ->
                arguments.size() == 1 ? Help.overview() : Arguments.parse(List.of(arguments.get(1), "--help"));
            case "--version", "-V" -> Help.version();
            default -> {
                Subcommand plain = PlainArguments.parse(arguments);
                yield plain != null ? plain : Arguments.parse(arguments);
            }
        };
    }
}
