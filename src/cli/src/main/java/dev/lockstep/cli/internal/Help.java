package dev.lockstep.cli.internal;

import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.questions.internal.OptionParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Prints help or the version. */
final class Help extends Subcommand {

    private final String text;

    private Help(String text) {
        this.text = text;
    }

    static Help of(CommandLine line) {
        return new Help(OptionParser.usage(line));
    }

    static Help overview() {
        return of(allCommands());
    }

    static Help version() {
        return new Help("lockstep " + versionNumber() + "\n");
    }

    static String versionNumber() {
        String version = Help.class.getPackage().getImplementationVersion();
        return version != null ? version : "(unpackaged)";
    }

    /** Builds every command's model, which only help, the man page and shell completion need. */
    static CommandLine allCommands() {
        CommandSpec root = CommandSpec.create().name("lockstep");
        root.usageMessage()
                .customSynopsis("lockstep COMMAND [options] FILE")
                .description("Parallel graph and string algorithms on OpenCL, CPU threads or a PRAM simulator.")
                .footer(
                        "",
                        "FILE may be - for standard input. lockstep COMMAND --help lists a command's options.",
                        "Exit codes: 0 done, 1 a check failed, 2 usage, 3 bad input, 4 device or resource limit.");
        for (String name : Commands.names()) {
            root.addSubcommand(
                    name, Arguments.model(name, Commands.create(name)).setCommandName(name));
        }
        return new CommandLine(root);
    }

    @Override
    protected int run() throws IOException {
        terminal().out().write(text.getBytes(StandardCharsets.UTF_8));
        terminal().out().flush();
        return 0;
    }
}
