package dev.lockstep.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns arguments into a command that is ready to run. */
final class Arguments {
    private Arguments() {}

    /** Parses all the arguments of the process, the first being the command's name. */
    static Subcommand parse(List<String> arguments) {
        List<String> rest = new ArrayList<>(arguments);
        String name = rest.remove(0);
        Object found = Commands.create(name);
        if (found == null) {
            throw new UsageException("unknown command '" + name + "'; see lockstep --help");
        }
        return parse(name, found, rest);
    }

    /** Parses the arguments after a command's name, and changes the list. */
    static Subcommand parse(String name, Object found, List<String> rest) {
        Subcommand command = found instanceof Subcommand tool ? tool : new SolveCommand();
        CommandLine line = model(name, found, command);
        if (found instanceof ProblemCommand<?, ?> problem) {
            ((HostCommand) command).host(problem);
            problem.named(name);
        } else if (command instanceof HostCommand host) {
            hostProblemNamedIn(rest, host, line);
        }
        ParseResult parsed = parse(line, rest);
        if (parsed.isUsageHelpRequested()) {
            return Help.of(line);
        }
        if (command instanceof HostCommand host && host.hasProblem()) {
            finish(host.problem(), parsed, line.getCommandSpec().mixins().get("host"));
        }
        return command;
    }

    static ProblemCommand<?, ?> parseProblem(String name, List<String> options) {
        ProblemCommand<?, ?> problem = Commands.createProblem(name);
        problem.named(name);
        finish(problem, parse(configured(name, problem), options), null);
        return problem;
    }

    static CommandLine model(String name, Object found, Subcommand command) {
        CommandLine line = configured(name, found);
        return found instanceof Subcommand ? line : line.addMixin("host", command);
    }

    private static CommandLine configured(String name, Object command) {
        return new CommandLine(command)
                .setCommandName("lockstep " + name)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false);
    }

    /** Takes the name out of {@code batch girth ...}, and lets the options of both commands come in any order. */
    private static void hostProblemNamedIn(List<String> arguments, HostCommand host, CommandLine line) {
        for (int i = 0; i < arguments.size(); i++) {
            OptionSpec option = line.getCommandSpec().optionsMap().get(arguments.get(i));
            if (option != null) {
                i += option.arity().min();
            } else if (Commands.PROBLEMS.contains(arguments.get(i))) {
                String name = arguments.remove(i);
                ProblemCommand<?, ?> problem = Commands.createProblem(name);
                problem.named(name);
                host.host(problem);
                line.addMixin("problem", problem);
                return;
            }
        }
        Object options = host.optionsWithoutProblem();
        if (options != null) {
            line.addMixin("alone", options);
        } else if (host.needsProblem() && !arguments.contains("--help") && !arguments.contains("-h")) {
            throw new UsageException("name the command to run: one of " + String.join(", ", Commands.PROBLEMS));
        }
    }

    private static ParseResult parse(CommandLine line, List<String> arguments) {
        try {
            return line.parseArgs(arguments.toArray(new String[0]));
        } catch (ParameterException e) {
            String message = lowerCaseChoices(String.valueOf(e.getMessage()));
            String advice = "see " + line.getCommandName() + " --help";
            if (e instanceof UnmatchedArgumentException unmatched) {
                // An unknown option's value is taken for the file, which picocli then blames too.
                if (unmatched.isUnknownOption()) {
                    message = "Unknown option: '" + unmatched.getUnmatched().get(0) + "'";
                }
                if (!unmatched.getSuggestions().isEmpty()) {
                    advice = "did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
                }
            }
            throw new UsageException(message + "; " + advice);
        }
    }

    /** Picocli lists an enum's values as Java names them. */
    private static String lowerCaseChoices(String message) {
        return Pattern.compile("\\[([\\w, -]+)] \\(case-insensitive\\)")
                .matcher(message)
                .replaceAll(choices -> Arrays.stream(
                                choices.group(1).toLowerCase(Locale.ROOT).split(", ", -1))
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    private static void finish(ProblemCommand<?, ?> problem, ParseResult parsed, @Nullable CommandSpec host) {
        CommandSpec own = parsed.commandSpec().mixins().getOrDefault("problem", parsed.commandSpec());
        List<String> options = new ArrayList<>();
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            String name = option.longestName();
            if (own.findOption(name) == null || (host != null && host.findOption(name) != null)) {
                continue;
            }
            for (String value : option.originalStringValues()) {
                options.add(option.typeInfo().isBoolean() && value.equals("true") ? name : name + "=" + value);
            }
        }
        problem.parsed(options);
    }
}
