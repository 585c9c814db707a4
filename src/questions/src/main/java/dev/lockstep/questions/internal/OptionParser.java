package dev.lockstep.questions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Sets the options of a question, alone or beside those of a program that hosts it, such as a batch. */
public final class OptionParser {
    /** The name under which a host's options are mixed into a question's. */
    public static final String HOST = "host";

    private static final String QUESTION = "question";
    private static final int HELP_WIDTH = 100;

    private OptionParser() {}

    /** Reads the annotations of a question or a command. */
    public static CommandLine model(String name, Object annotated) {
        return new CommandLine(annotated)
                .setCommandName("lockstep " + name)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false);
    }

    /**
     * Takes the name out of {@code batch girth ...}, and adds that question's options to its host's, so that they may
     * come in any order. Returns null if no question is named.
     */
    public static @Nullable Question<?, ?> takeQuestion(List<String> arguments, CommandLine host) {
        for (int i = 0; i < arguments.size(); i++) {
            OptionSpec option = host.getCommandSpec().optionsMap().get(arguments.get(i));
            if (option != null) {
                i += option.arity().min();
            } else if (Questions.NAMES.contains(arguments.get(i))) {
                Question<?, ?> question = Questions.create(arguments.remove(i));
                host.addMixin(QUESTION, question);
                return question;
            }
        }
        return null;
    }

    /** Refuses arguments that name no question, unless they ask for help. */
    public static void requireHelpRequest(List<String> arguments) {
        if (!arguments.contains("--help") && !arguments.contains("-h")) {
            throw new UsageException("name the command to run: one of " + String.join(", ", Questions.NAMES));
        }
    }

    public static ParseResult parse(CommandLine line, List<String> arguments) {
        line.setAllowOptionsAsOptionParameters(!mayLackValue(line, arguments));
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

    /**
     * In {@code --through --count} a value was forgotten, but {@code --through=--count} names a vertex. Picocli refuses
     * both or neither.
     */
    private static boolean mayLackValue(CommandLine line, List<String> arguments) {
        for (int i = 0; i + 1 < arguments.size(); i++) {
            String word = arguments.get(i);
            OptionSpec option = line.getCommandSpec().optionsMap().get(word);
            boolean complete =
                    option == null ? word.contains("=") : option.arity().max() == 0;
            if (looksLikeOption(word) && !complete && looksLikeOption(arguments.get(i + 1))) {
                return true;
            }
        }
        return false;
    }

    private static boolean looksLikeOption(String word) {
        return word.startsWith("-") && !word.equals("-");
    }

    /** Tells a question which of its options were given. */
    public static void finish(Question<?, ?> question, ParseResult parsed) {
        Map<String, CommandSpec> mixins = parsed.commandSpec().mixins();
        CommandSpec own = mixins.getOrDefault(QUESTION, parsed.commandSpec());
        CommandSpec host = mixins.get(HOST);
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
        question.parsed(options);
    }

    /** Returns the text that describes a model's options. */
    public static String usage(CommandLine line) {
        line.getCommandSpec()
                .usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(30)
                .sortOptions(false)
                .abbreviateSynopsis(true);
        return line.setSeparator(" ").getUsageMessage(Ansi.OFF);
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
}
