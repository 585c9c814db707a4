package dev.lockstep.cli.internal;

import dev.lockstep.cli.internal.solve.SolveCommand;
import dev.lockstep.cli.internal.terminal.HostCommand;
import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.questions.internal.OptionParser;
import dev.lockstep.questions.internal.Question;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Turns arguments into a command that is ready to run. */
final class Arguments {
    private Arguments() {}

    /** Parses all the arguments of the process, the first being the command's name. */
    static Subcommand parse(List<String> arguments) {
        List<String> rest = new ArrayList<>(arguments);
        String name = rest.remove(0);
        if (name.equals("cost") && namesProgram(rest)) {
            rest.remove("run");
            name = Commands.COST_RUN;
        }
        Subcommand command = Commands.create(name);
        CommandLine line = model(name, command);
        if (command instanceof HostCommand host && !host.hasQuestion()) {
            hostQuestionNamedIn(rest, host, line);
        }
        ParseResult parsed = OptionParser.parse(line, rest);
        if (parsed.isUsageHelpRequested()) {
            return Help.of(line);
        }
        if (command instanceof HostCommand host && host.hasQuestion()) {
            OptionParser.finish(host.question(), parsed);
        }
        return command;
    }

    static CommandLine model(String name, Subcommand command) {
        return command instanceof SolveCommand solve
                ? OptionParser.model(name, solve.question()).addMixin(OptionParser.HOST, solve)
                : OptionParser.model(name, command);
    }

    /** After an option, {@code run} could also be its value or an input, so a program must follow. */
    private static boolean namesProgram(List<String> arguments) {
        int run = arguments.indexOf("run");
        return run == 0 || (run > 0 && arguments.stream().skip(run).anyMatch(argument -> argument.endsWith(".java")));
    }

    private static void hostQuestionNamedIn(List<String> arguments, HostCommand host, CommandLine line) {
        Question<?, ?> question = OptionParser.takeQuestion(arguments, line);
        Object options = host.optionsWithoutQuestion();
        if (question != null) {
            host.host(question);
        } else if (options != null) {
            line.addMixin("alone", options);
        } else if (host.needsQuestion()) {
            OptionParser.requireHelpRequest(arguments);
        }
    }
}
