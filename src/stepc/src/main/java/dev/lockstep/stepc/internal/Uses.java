package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.grammar.StepParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.Trees;

/** The variables and fields that a function reads or writes, itself or through the helpers that it calls. */
final class Uses {
    private record Use(String name, ParserRuleContext where, boolean changes) {}

    private final List<Use> uses = new ArrayList<>();

    void add(Variable leaf, ParserRuleContext where, boolean changes) {
        uses.add(new Use(leaf.name(), where, changes));
    }

    Set<String> names() {
        return uses.stream().map(Use::name).collect(Collectors.toSet());
    }

    boolean includes(Variable leaf) {
        return uses.stream().anyMatch(use -> use.name().equals(leaf.name()));
    }

    boolean changes(Variable leaf) {
        return uses.stream().anyMatch(use -> use.changes() && use.name().equals(leaf.name()));
    }

    /** Java evaluates from left to right and C in any order, so {@code out[queue.head] = pop(&queue)} has two meanings. */
    void requireOneOrder() {
        for (Use change : uses) {
            if (change.changes() && change.where() instanceof StepParser.CallContext call) {
                for (Use other : uses) {
                    if (other.name().equals(change.name()) && isUnordered(call, other.where())) {
                        throw new StepcException(
                                call,
                                "%s changes %s, which this statement also uses, and C leaves the order open; split it"
                                        .formatted(call.NAME().getText(), change.name()));
                    }
                }
            }
        }
    }

    private static boolean isUnordered(StepParser.CallContext call, ParserRuleContext other) {
        ParserRuleContext common = call;
        while (!common.equals(other) && !Trees.isAncestorOf(common, other)) {
            common = common.getParent();
        }
        if (common.equals(call) || common.equals(other)) {
            // Arguments come before their call, and a value before its store.
            return false;
        }
        if (common instanceof StepParser.BinaryContext binary) {
            return !Set.of("&&", "||").contains(binary.op.getText());
        }
        if (common instanceof StepParser.AssignmentContext assignment) {
            return !(assignment.op.getText().equals("=") && other.equals(assignment.place()));
        }
        return common instanceof StepParser.CallContext || common instanceof StepParser.DeclareRecordContext;
    }
}
