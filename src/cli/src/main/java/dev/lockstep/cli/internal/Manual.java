package dev.lockstep.cli.internal;

import dev.lockstep.questions.internal.Questions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the man page and shell completion from the commands' own options. The build runs it. */
public final class Manual {
    private static final String ENDING = """
            .SH EXIT STATUS
            0 done, 1 a check failed, 2 usage, 3 bad input, 4 device or resource limit.
            .SH ENVIRONMENT
            .TP
            .B JAVA_HOME
            The Java to use, of version 17 or later. lockstep run needs a JDK.
            .TP
            .B LOCKSTEP_JAVA_OPTS
            Options for Java, such as \\-Xmx8g.
            .SH EXAMPLES
            .nf
            lockstep paths \\-\\-verify network.txt
            lockstep girth \\-\\-json \\-o girth.json code.alist
            lockstep verify code.alist girth.json
            lockstep batch girth codes/ \\-o girths.csv
            lockstep run \\-\\-model erew PrefixSums.java 100
            lockstep cost run \\-\\-sweep PrefixSums.java
            .fi
            """;

    private Manual() {}

    /** Takes the folder to write to. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Files.writeString(folder.resolve("lockstep.1"), manPage());
        Files.writeString(folder.resolve("lockstep.bash"), completion());
    }

    static String manPage() {
        CommandLine root = Help.allCommands();
        StringBuilder page = new StringBuilder(".TH LOCKSTEP 1\n.SH NAME\n");
        page.append("lockstep \\- parallel graph and string algorithms\n.SH SYNOPSIS\n");
        page.append(".B lockstep\n.I COMMAND\n[options]\n.I FILE\n.SH DESCRIPTION\n");
        page.append(text(root.getCommandSpec().usageMessage().description()));
        page.append(
                text("FILE may be - for standard input. Results go to standard output, all else to standard error."));
        page.append(".SH COMMON OPTIONS\n");
        List<String> common = entries(root, "paths");
        common.retainAll(entries(root, "info"));
        common.forEach(page::append);
        page.append(".SH COMMANDS\n");
        for (Map.Entry<String, CommandLine> command : root.getSubcommands().entrySet()) {
            CommandSpec spec = command.getValue().getCommandSpec();
            page.append(".SS ").append(text(command.getKey()));
            for (String synopsis : spec.usageMessage().customSynopsis()) {
                page.append(text(synopsis)).append(".PP\n");
            }
            page.append(text(spec.usageMessage().description()));
            boolean problem = Questions.NAMES.contains(command.getKey());
            for (ArgSpec argument : spec.args()) {
                boolean said = problem && (argument.isPositional() || common.contains(entry(argument)));
                page.append(said || argument.hidden() ? "" : entry(argument));
            }
            if (spec.usageMessage().footer().length > 0) {
                page.append(".PP\n").append(text(spec.usageMessage().footer()));
            }
        }
        return page.append(ENDING).toString();
    }

    private static List<String> entries(CommandLine root, String command) {
        List<String> entries = new ArrayList<>();
        for (OptionSpec option : Objects.requireNonNull(root.getSubcommands().get(command))
                .getCommandSpec()
                .options()) {
            entries.add(entry(option));
        }
        return entries;
    }

    private static String entry(ArgSpec argument) {
        String names = argument instanceof OptionSpec option ? String.join(", ", option.names()) : "";
        String label = argument.arity().max() > 0 ? argument.paramLabel() : "";
        return ".TP\n.B " + text(names, label) + text(argument.description());
    }

    private static String text(String... pieces) {
        String line = String.join(" ", pieces).replace("%n", " ").strip();
        return "\\&" + line.replace("\\", "\\e").replace("-", "\\-").replace('\n', ' ') + "\n";
    }

    /** A label such as {@code fast|random} lists an option's values as the user writes them. */
    static String completion() {
        CommandLine root = Help.allCommands();
        for (CommandLine command : root.getSubcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            for (OptionSpec option : List.copyOf(spec.options())) {
                if (option.paramLabel().contains("|")) {
                    List<String> values = List.of(option.paramLabel().split("\\|", -1));
                    spec.remove(option);
                    spec.addOption(
                            option.toBuilder().completionCandidates(values).build());
                }
            }
        }
        return AutoComplete.bash("lockstep", root);
    }
}
