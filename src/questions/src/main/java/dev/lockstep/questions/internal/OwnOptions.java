package dev.lockstep.questions.internal;

import dev.lockstep.questions.internal.input.WeightOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The options that shape one question's work, for checks and benchmarks that must try them all.
 *
 * @param choices each switch, and each value of each enumeration, as one argument
 * @param withFreeValues the names of the other options
 */
public record OwnOptions(List<String> choices, List<String> withFreeValues) {
    private static final List<String> READING =
            List.of("--format", "--encoding", "--columns", "--masked", "--no-masked");

    public static OwnOptions of(String name) {
        Question<?, ?> question = Questions.create(name);
        CommandSpec spec = OptionParser.model(name, question).getCommandSpec();
        List<OptionSpec> own = new ArrayList<>(spec.options());
        for (CommandSpec mixin : spec.mixins().values()) {
            if (!(mixin.userObject() instanceof WeightOptions)) {
                own.removeAll(mixin.options());
            }
        }
        own.removeIf(option -> READING.contains(option.longestName()));
        OwnOptions options = new OwnOptions(new ArrayList<>(), new ArrayList<>());
        for (OptionSpec option : own) {
            if (option.typeInfo().isBoolean()) {
                options.choices.add(option.longestName());
            } else if (option.typeInfo().isEnum()) {
                for (String value : option.typeInfo().getEnumConstantNames()) {
                    options.choices.add(option.longestName() + "=" + value.toLowerCase(Locale.ROOT));
                }
            } else {
                options.withFreeValues.add(option.longestName());
            }
        }
        return options;
    }
}
