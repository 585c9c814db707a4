package dev.lockstep.cli.internal;

import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.cli.internal.terminal.Terminal;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.UsageException;
import java.io.IOException;
import java.util.List;

/** The entry of the {@code lockstep} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        prepareProcess();
        System.exit(run(List.of(arguments), Terminal.ofProcess()));
    }

    /** Linking a process's first lambda takes a tenth of a small job, so a second core does it meanwhile. */
    private static final class FirstLambda extends Thread {
        @Override
        public void run() {
            Runnable nothing = () -> {};
            nothing.run();
        }
    }

    static void prepareProcess() {
        new FirstLambda().start();
        // No option has these types, and loading their converters would delay every run.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    }

    /** Runs a command line and returns its exit code. */
    public static int run(List<String> arguments, Terminal terminal) {
        try {
            return command(arguments).runOn(terminal);
        } catch (IOException | RuntimeException | Error thrown) {
            return Failure.report(thrown, arguments, terminal.err());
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
