package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.Variable.Shape;
import dev.lockstep.stepc.internal.grammar.StepParser.CallContext;
import dev.lockstep.stepc.internal.grammar.StepParser.ExpressionContext;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** Translates calls of built-ins and helpers. */
final class Calls {
    /** The processor's index, in Java and in the rewritten OpenCL. No name in a step begins with an underscore. */
    static final String PROCESSOR = "_processor";

    /** Those that are suggested for a misspelt name. */
    static final Set<String> BUILT_INS =
            Set.of("get_global_id", "popcount", "mul_hi", "combine_min", "combine_max", "combine_or", "combine_add");

    private final Symbols symbols;
    private final boolean traced;
    private final boolean inStep;

    Calls(Symbols symbols, boolean traced, boolean inStep) {
        this.symbols = symbols;
        this.traced = traced;
        this.inStep = inStep;
    }

    Value translate(CallContext call, Expressions expressions) {
        String name = call.NAME().getText();
        symbols.refuseHidden(call, name);
        return switch (name) {
            case "get_global_id" -> processor(call);
            case "min", "max" -> extreme(call, name, expressions);
            case "popcount" -> countBits(call, "bitCount", expressions);
            case "clz" -> countBits(call, "numberOfLeadingZeros", expressions);
            case "mul_hi" -> multiplyHigh(call, expressions);
            case "combine_min" -> combine(call, "Min", false, expressions);
            case "combine_max" -> combine(call, "Max", false, expressions);
            case "combine_or" -> combine(call, "Or", false, expressions);
            case "combine_add" -> combine(call, "Add", false, expressions);
            case "combine_add_long" -> combine(call, "Add", true, expressions);
            case "fetch_early", "fetch_to_write" -> fetchEarly(call, expressions);
            default -> helper(call, symbols.helper(call, name), expressions);
        };
    }

    private Value processor(CallContext call) {
        if (!inStep || !call.getText().equals("get_global_id(0)")) {
            throw new StepcException(
                    call,
                    "only a kernel's own body may call get_global_id, and only with 0; "
                            + (inStep
                                    ? "split the index with / and % for more dimensions"
                                    : "pass the index as a parameter"));
        }
        return new Value(Type.INT, PROCESSOR);
    }

    private static Value extreme(CallContext call, String name, Expressions expressions) {
        Value[] pair = sameTyped(call, 2, expressions);
        Type type = pair[0].type();
        String method = type.isUnsigned() ? "Intrinsics." + name + "Unsigned(" : "Math." + name + "(";
        return new Value(type, method + pair[0].code() + ", " + pair[1].code() + ")");
    }

    private static Value countBits(CallContext call, String method, Expressions expressions) {
        Value word = sameTyped(call, 1, expressions)[0];
        Value count = new Value(Type.INT, word.type().boxed() + "." + method + "(" + word.code() + ")");
        return new Value(word.type(), count.as(word.type()));
    }

    private static Value multiplyHigh(CallContext call, Expressions expressions) {
        Value[] pair = sameTyped(call, 2, expressions);
        Type type = pair[0].type();
        String a = pair[0].as(Type.LONG);
        String b = pair[1].as(Type.LONG);
        String method = type.isUnsigned() ? "Intrinsics.multiplyHighUnsigned(" : "Math.multiplyHigh(";
        return new Value(type, type.isWide() ? method + a + ", " + b + ")" : "((int) (" + a + " * " + b + " >> 32))");
    }

    /** OpenCL's overloads are ambiguous unless all arguments have one type. */
    private static Value[] sameTyped(CallContext call, int count, Expressions expressions) {
        requireArguments(call, count);
        Value[] values = call.expression().stream().map(expressions::visit).toArray(Value[]::new);
        for (Value value : values) {
            if (value.type() != values[0].type().promoted()) {
                throw new StepcException(
                        call, call.NAME().getText() + " needs arguments of one type, int or wider; add a cast");
            }
        }
        return values;
    }

    private Value combine(CallContext call, String how, boolean wide, Expressions expressions) {
        requireArguments(call, 3);
        Variable array = expressions.places.array(call.expression(0));
        Type type = wide ? Type.LONG : how.equals("Or") && array.type() == Type.UINT ? Type.UINT : Type.INT;
        if (array.shape() != Shape.GLOBAL_ARRAY || array.constant() || array.type() != type) {
            throw new StepcException(call, call.NAME().getText() + " needs a writable global array of " + type);
        }
        String rest = expressions.index(array, call.expression(1)) + ", "
                + expressions.visit(call.expression(2)).as(type);
        return new Value(
                Type.VOID,
                traced
                        ? "%s.combine(TracedMemory.Combine.%s, %s, %s)"
                                .formatted(array.java(), how.toUpperCase(Locale.ROOT), rest, symbols.site(call))
                        : "Intrinsics.combine%s(%s, %s)".formatted(how, array.java(), rest));
    }

    private Value fetchEarly(CallContext call, Expressions expressions) {
        requireArguments(call, 2);
        Variable array = expressions.places.array(call.expression(0));
        String index = expressions.index(array, call.expression(1));
        boolean loads = !traced && call.NAME().getText().equals("fetch_early");
        return new Value(
                Type.VOID, "Intrinsics." + (loads ? "touch(" + array.java() + ", " : "fetchEarly(") + index + ")");
    }

    private static Value helper(CallContext call, Function helper, Expressions expressions) {
        requireArguments(call, helper.parameters().size());
        Places places = expressions.places;
        StringJoiner arguments = new StringJoiner(", ", JavaNames.method(helper.name()) + "(", ")");
        for (int i = 0; i < helper.parameters().size(); i++) {
            Variable parameter = helper.parameters().get(i);
            ExpressionContext argument = call.expression(i);
            if (parameter.shape() == Shape.SCALAR) {
                arguments.add(expressions.visit(argument).as(parameter.type()));
            } else if (parameter.isArray()) {
                arguments.add(
                        places.arrayFor(helper.name(), parameter, argument).java());
            } else if (parameter.shape() == Shape.STRUCT_POINTER) {
                Variable record = places.recordFor(helper.name(), parameter, argument);
                Iterator<Variable> given = record.leaves().iterator();
                for (Variable wanted : parameter.leaves()) {
                    Variable leaf = given.next();
                    if (helper.used().changes(wanted)) {
                        places.change(leaf, call);
                    } else if (helper.uses(wanted)) {
                        places.use(leaf, call);
                    }
                }
                arguments.add(record.java());
            } else {
                Iterator<Variable> given = places.structFor(helper.name(), parameter, argument)
                        .leaves()
                        .iterator();
                for (Variable wanted : parameter.leaves()) {
                    Variable leaf = given.next();
                    if (helper.uses(wanted)) {
                        arguments.add(places.use(leaf, argument).java());
                    }
                }
            }
        }
        return new Value(helper.result(), arguments.toString());
    }

    private static void requireArguments(CallContext call, int count) {
        if (call.expression().size() != count) {
            throw new StepcException(call, call.NAME().getText() + " takes " + count + " arguments");
        }
    }
}
