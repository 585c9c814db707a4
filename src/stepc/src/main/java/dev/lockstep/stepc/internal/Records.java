package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.Variable.Shape;
import dev.lockstep.stepc.internal.grammar.StepParser;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Translates private records: into Java locals, or into an object where a helper is given the address. */
final class Records {
    private Records() {}

    static String holderClass(Struct struct, boolean traced) {
        return Variable.of("own", struct, Shape.HELD_STRUCT, false).leaves().stream()
                .map(leaf -> leaf.javaType(traced) + " " + leaf.java().substring("own.".length()) + ";")
                .collect(Collectors.joining(" ", "static final class " + struct.holder() + " { ", " }\n"));
    }

    static String declare(
            StepParser.DeclareRecordContext syntax, Symbols symbols, Expressions expressions, boolean traced) {
        String name = syntax.NAME().getText();
        Struct struct = symbols.struct(syntax.TYPE().getText())
                .orElseThrow(() -> new StepcException(syntax, syntax.TYPE().getText() + " is not a struct"));
        boolean held = Trees.getDescendants(syntax.getParent()).stream()
                .anyMatch(node -> node instanceof StepParser.AddressContext
                        && node.getText().equals("&" + name));
        Variable record = Variable.of(name, struct, held ? Shape.HELD_STRUCT : Shape.STRUCT, false);
        Map<String, StepParser.ExpressionContext> given = initials(syntax, struct);
        for (Variable field : struct.fields()) {
            if (!given.containsKey(field.name()) && field.leaves().stream().anyMatch(Variable::isArray)) {
                throw new StepcException(syntax, name + "." + field.name() + " needs a value");
            }
        }
        StringBuilder code =
                new StringBuilder(held ? "var %s = new %s();\n".formatted(record.java(), struct.holder()) : "");
        for (Variable field : struct.fields()) {
            Iterator<String> values =
                    values(struct, field, given.get(field.name()), expressions).iterator();
            for (Variable leaf : record.member(field).leaves()) {
                code.append(
                        "%s%s = %s;\n".formatted(held ? "" : leaf.javaType(traced) + " ", leaf.java(), values.next()));
            }
        }
        symbols.declare(syntax, record);
        return code.toString();
    }

    /** Values come all in order, or by name, or as {@code {0}}. */
    private static Map<String, StepParser.ExpressionContext> initials(
            StepParser.DeclareRecordContext syntax, Struct struct) {
        Map<String, StepParser.ExpressionContext> given = new HashMap<>();
        List<StepParser.InitialContext> initials = syntax.initial();
        if (initials.size() == 1 && initials.get(0).getText().equals("0")) {
            return given;
        }
        boolean named = initials.get(0).NAME() != null;
        for (StepParser.InitialContext initial : initials) {
            if (named != (initial.NAME() != null)
                    || (!named && initials.size() != struct.fields().size())) {
                throw new StepcException(initial, "give every field of " + struct.name() + " in order, or name each");
            }
            String field = named
                    ? initial.NAME().getText()
                    : struct.fields().get(given.size()).name();
            if (struct.field(field).isEmpty()) {
                throw new StepcException(initial, struct.name() + " has no field " + field);
            }
            if (given.put(field, initial.expression()) != null) {
                throw new StepcException(initial, field + " is given twice");
            }
        }
        return given;
    }

    /** Returns the Java value of each leaf of a field. As in C, a scalar that is left out is zero. */
    private static List<String> values(
            Struct struct, Variable field, StepParser.@Nullable ExpressionContext given, Expressions expressions) {
        Places places = expressions.places;
        if (given == null) {
            return field.leaves().stream()
                    .map(leaf -> new Value(Type.INT, "0").as(leaf.type()))
                    .toList();
        }
        if (field.isStruct()) {
            return places.structFor(struct.name(), field, given).leaves().stream()
                    .map(leaf -> places.use(leaf, given).java())
                    .toList();
        }
        return List.of(
                field.isArray()
                        ? places.arrayFor(struct.name(), field, given).java()
                        : expressions.visit(given).as(field.type()));
    }
}
