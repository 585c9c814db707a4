package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.grammar.StepParser;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.TokenStreamRewriter;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;

/**
 * Assembles the text that a driver compiles. Each step becomes a function of its processor's index, behind a kernel
 * that lets the machine choose how many processors a work-item runs and split a long launch.
 */
final class OpenClText {
    private static final Pattern GROUP_FORM = Pattern.compile("kernel\\s+void\\s+(\\w+)_groups\\s*\\(([^)]*)\\)");
    private static final Pattern WANTED_SIZE = Pattern.compile("(?m)^#define WANTED_GROUP_SIZE (\\d+)");

    private final StringBuilder text = new StringBuilder();
    private final Set<String> groupForms = new HashSet<>();
    private OptionalInt wantedGroupSize = OptionalInt.empty();

    OpenClText(String deviceHeader) {
        text.append(deviceHeader);
    }

    void add(SourceFile source, StepParser.ItemContext item) {
        TokenStreamRewriter rewriter = new TokenStreamRewriter(source.tokens());
        if (item instanceof StepParser.DefinitionContext definition) {
            StepParser.FunctionContext function = definition.function();
            if (function.KERNEL() == null) {
                rewriter.insertBefore(function.start, "_HELPER ");
            } else {
                passProcessor(function, rewriter);
            }
        }
        text.append("#line %s \"%s\"\n"
                .formatted(item.start.getLine(), source.tokens().getSourceName()));
        text.append(rewriter.getText(item.getSourceInterval())).append('\n');
    }

    void addLauncher(Function step) {
        String arguments = step.parameters().stream()
                .map(parameter -> ", " + parameter.name())
                .collect(Collectors.joining());
        text.append("kernel void %s_items(LAUNCH_PARAMETERS%s) { FOR_EACH_PROCESSOR %1$s(%s%s); }\n"
                .formatted(step.name(), parameters(step), Calls.PROCESSOR, arguments));
    }

    /** Group forms are full OpenCL C, so only their signatures are checked. */
    void addGroupForms(String file, String source, List<Function> steps) {
        Matcher form = GROUP_FORM.matcher(source);
        while (form.find()) {
            int line = lineAt(source, form.start());
            String name = form.group(1);
            Function step = steps.stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new StepcException(file, line, "there is no step " + name));
            String expected = "int first_processor" + parameters(step);
            String asWritten = step.syntax().parameter().stream()
                    .map(parameter -> "," + parameter.getText())
                    .collect(Collectors.joining("", "intfirst_processor", ""));
            String actual = form.group(2).replaceAll("\\s", "");
            if (!actual.equals(asWritten) && !actual.equals(expected.replace(" ", ""))) {
                throw new StepcException(file, line, name + "_groups must take (" + expected + ")");
            }
            groupForms.add(name);
        }
        Matcher wanted = WANTED_SIZE.matcher(source);
        if (wanted.find()) {
            wantedGroupSize = OptionalInt.of(Integer.parseInt(wanted.group(1)));
        }
        text.append("#ifdef GROUP_SIZE\n#line 1 \"%s\"\n%s\n#endif\n".formatted(file, source));
    }

    static int lineAt(String source, int position) {
        return (int) source.substring(0, position + 1).lines().count();
    }

    OptionalInt wantedGroupSize() {
        return wantedGroupSize;
    }

    boolean hasGroupForm(Function step) {
        return groupForms.contains(step.name());
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static void passProcessor(StepParser.FunctionContext step, TokenStreamRewriter rewriter) {
        rewriter.delete(step.KERNEL().getSymbol());
        rewriter.insertAfter(
                step.open, "int " + Calls.PROCESSOR + (step.parameter().isEmpty() ? "" : ", "));
        for (ParseTree node : Trees.findAllRuleNodes(step, StepParser.RULE_call)) {
            if (node instanceof StepParser.CallContext call
                    && call.NAME().getText().equals("get_global_id")) {
                rewriter.replace(call.start, call.stop, Calls.PROCESSOR);
            }
        }
    }

    private static String parameters(Function step) {
        return step.parameters().stream().map(parameter -> ", " + parameter).collect(Collectors.joining());
    }
}
