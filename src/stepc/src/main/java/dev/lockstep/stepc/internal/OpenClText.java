package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.grammar.StepParser;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.TokenStreamRewriter;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;

/**
 * Assembles the text that a driver compiles. Each step becomes a function of its processor's index, behind a kernel
 * that lets the machine choose how many processors a work-item runs and split a long launch.
 */
final class OpenClText {
    private final StringBuilder text = new StringBuilder();

    OpenClText(String deviceHeader) {
        text.append(deviceHeader);
    }

    void add(SourceFile source, StepParser.ItemContext item) {
        TokenStreamRewriter rewriter = new TokenStreamRewriter(source.tokens());
        if (item instanceof StepParser.DefinitionContext definition) {
            StepParser.FunctionContext function = definition.function();
            rewriter.insertBefore(function.TYPE().getSymbol(), "_HELPER ");
            if (function.KERNEL() != null) {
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
        text.append("kernel void %s_items(LAUNCH_PARAMETERS%s) {%s FOR_EACH_PROCESSOR %1$s(%s%s); }\n"
                .formatted(
                        step.name(),
                        KernelSignature.parameters(step),
                        KernelSignature.gathering(step),
                        Calls.PROCESSOR,
                        arguments));
    }

    void add(GroupForms forms) {
        text.append(forms.text());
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
}
