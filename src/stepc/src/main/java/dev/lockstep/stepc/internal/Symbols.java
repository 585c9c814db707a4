package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.Variable.Shape;
import dev.lockstep.stepc.internal.messages.Advice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;

/** What the names of one program mean at the point being translated. */
final class Symbols {
    private static final int LINE_BITS = 16;
    private static final int MOST_FILES = 64;

    private final Map<String, Type> types = new HashMap<>();
    private final Map<String, Struct> structs = new HashMap<>();
    private final Map<String, Function> functions = new HashMap<>();
    private final Map<String, Variable> variables = new HashMap<>();
    private final Deque<List<String>> blocks = new ArrayDeque<>();
    private final List<String> files = new ArrayList<>();

    Symbols() {
        for (Type type : Type.values()) {
            types.put(type.toString(), type);
        }
        predefine("true", "true", Type.BOOL);
        predefine("false", "false", Type.BOOL);
        predefine("INT_MAX", "Integer.MAX_VALUE", Type.INT);
        predefine("INT_MIN", "Integer.MIN_VALUE", Type.INT);
        predefine("UINT_MAX", "(-1)", Type.UINT);
        predefine("LONG_MAX", "Long.MAX_VALUE", Type.LONG);
        predefine("LONG_MIN", "Long.MIN_VALUE", Type.LONG);
        predefine("ULONG_MAX", "(-1L)", Type.ULONG);
        enter();
    }

    void enter() {
        blocks.push(new ArrayList<>());
    }

    void leave() {
        blocks.pop().forEach(variables::remove);
    }

    Type type(ParserRuleContext where, String name) {
        Type type = types.get(name);
        if (structs.containsKey(name)) {
            throw new StepcException(where, name + " can only be a parameter, a field, or declared with {values}");
        }
        if (type == null) {
            throw new StepcException(
                    where, name + " is not a step type; use int, uint, long, ulong or bool" + Advice.on(name));
        }
        return type;
    }

    Type scalarType(ParserRuleContext where, String name) {
        Type type = type(where, name);
        if (type == Type.VOID || type == Type.UCHAR) {
            throw new StepcException(where, "a value cannot be " + type + "; use int, uint, long, ulong or bool");
        }
        return type;
    }

    Type cellType(ParserRuleContext where, String name) {
        Type type = type(where, name);
        if (type.buffer.isEmpty()) {
            throw new StepcException(where, "an array cannot hold " + type + "; use uchar, int, uint, long or ulong");
        }
        return type;
    }

    void alias(ParserRuleContext where, String name, Type type) {
        if (structs.containsKey(name) || types.getOrDefault(name, type) != type) {
            throw new StepcException(where, name + " is already defined");
        }
        types.put(name, type);
    }

    void declare(ParserRuleContext where, Struct struct) {
        struct.fields().forEach(field -> refuseMacro(where, field.name()));
        if (types.containsKey(struct.name()) || structs.putIfAbsent(struct.name(), struct) != null) {
            throw new StepcException(where, struct.name() + " is already defined");
        }
    }

    Optional<Struct> struct(String name) {
        return Optional.ofNullable(structs.get(name));
    }

    Collection<Function> functions() {
        return functions.values();
    }

    void declare(ParserRuleContext where, Variable variable) {
        refuseMacro(where, variable.name());
        if (functions.containsKey(variable.name()) || variables.putIfAbsent(variable.name(), variable) != null) {
            throw new StepcException(
                    where, variable.name() + " is already declared, and names may not shadow; rename it");
        }
        blocks.element().add(variable.name());
    }

    void declare(Function function) {
        refuseMacro(function.syntax(), function.name());
        if (Advice.isBuiltIn(function.name())) {
            throw new StepcException(function.syntax(), function.name() + " is a built-in function; rename yours");
        }
        Function earlier = functions.putIfAbsent(function.name(), function);
        if (earlier != null) {
            String file = earlier.syntax().start.getInputStream().getSourceName();
            throw new StepcException(function.syntax(), function.name() + " is already defined in " + file);
        }
    }

    Variable variable(ParserRuleContext where, String name) {
        Variable variable = variables.get(name);
        if (variable == null) {
            throw new StepcException(where, name + " is not declared" + nearest(name, variables.keySet()));
        }
        return variable;
    }

    /** C, unlike Java, has one set of names for variables and functions. */
    void refuseHidden(ParserRuleContext call, String function) {
        if (variables.containsKey(function)) {
            throw new StepcException(call, function + " is a variable here, and cannot be called; rename the variable");
        }
    }

    Function helper(ParserRuleContext where, String name) {
        Function function = functions.get(name);
        if (function == null || function.isStep()) {
            Set<String> known = new HashSet<>(functions.keySet());
            known.addAll(Calls.BUILT_INS);
            String advice = function != null ? "; only the driver launches a kernel" : Advice.on(name);
            throw new StepcException(
                    where,
                    name + " is neither a built-in of steps nor a helper defined earlier"
                            + (advice.isEmpty() ? nearest(name, known) : advice));
        }
        return function;
    }

    /** Packs a file and line as {@code Program.describe} unpacks them. */
    int site(ParserRuleContext where) {
        String file = where.start.getInputStream().getSourceName();
        if (!files.contains(file)) {
            files.add(file);
        }
        if (files.size() > MOST_FILES || where.start.getLine() >= 1 << LINE_BITS) {
            throw new StepcException(where, "the program has too many files or lines");
        }
        return files.indexOf(file) << LINE_BITS | where.start.getLine();
    }

    List<String> files() {
        return files;
    }

    private static void refuseMacro(ParserRuleContext where, String name) {
        if (Advice.isMacro(name)) {
            throw new StepcException(where, name + " is a macro on OpenCL devices; choose another name");
        }
    }

    /** Suggests a name that differs by one slip: a letter more, less or changed, or two swapped. */
    private static String nearest(String name, Set<String> known) {
        Set<String> shortened = shortenings(name);
        return known.stream()
                .filter(other -> name.length() > 2 && !Collections.disjoint(shortened, shortenings(other)))
                .sorted()
                .findFirst()
                .map(other -> "; did you mean " + other + "?")
                .orElse("");
    }

    private static Set<String> shortenings(String name) {
        Set<String> all = new HashSet<>(Set.of(name));
        for (int i = 0; i < name.length(); i++) {
            all.add(name.substring(0, i) + name.substring(i + 1));
        }
        return all;
    }

    private void predefine(String name, String java, Type type) {
        variables.put(name, new Variable(name, java, type, Shape.SCALAR, true));
    }
}
