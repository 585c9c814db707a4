package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.messages.SourceLines;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the Java record in which a driver hands a bundle to its steps. */
final class BundleText {
    /** The prelude's graph has a type in the core, which uploads it. */
    private static final String GRAPH = "graph_t";

    private static final Set<String> OBJECT_METHODS =
            Set.of("clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    private BundleText() {}

    static boolean isGenerated(Struct bundle) {
        return !bundle.name().equals(GRAPH);
    }

    static String className(Struct bundle) {
        return isGenerated(bundle)
                ? JavaNames.qualified(bundle.javaPackage(), bundle.javaName())
                : "dev.lockstep.steps.DeviceGraph";
    }

    /** Returns the type that a driver passes for a parameter or field. */
    static String driverType(Variable variable) {
        if (variable.isStruct()) {
            return className(variable.struct());
        }
        return variable.isArray() ? variable.type().buffer : variable.type().java;
    }

    /** Returns {@code graph.offsets()} for {@code graph.offsets}. */
    static String driverValue(Variable leaf) {
        List<String> path = List.of(leaf.name().split("\\.", -1));
        String value = path.stream()
                .skip(1)
                .map(field -> "." + JavaNames.launcher(field) + "()")
                .collect(Collectors.joining("", JavaNames.variable(path.get(0)), ""));
        return leaf.type() == Type.BOOL ? value + " ? 1 : 0" : value;
    }

    static String of(Struct bundle) {
        requireFreeNames(bundle);
        String components = bundle.fields().stream().map(BundleText::component).collect(Collectors.joining(", "));
        String names = bundle.fields().stream()
                .map(field -> JavaNames.launcher(field.name()))
                .collect(Collectors.joining(", "));
        String withers = bundle.fields().stream()
                .map(field -> "    public %s with%s(%s) { return new %1$s(%s); }\n"
                        .formatted(bundle.javaName(), JavaNames.type(field.name()), component(field), names))
                .collect(Collectors.joining());
        return """
                %s
                %spublic record %s(%s) {
                %s}
                """.formatted(
                        JavaText.opening(bundle.file(), bundle.javaPackage()),
                        SourceLines.comment(bundle.file(), bundle.line()),
                        bundle.javaName(),
                        components,
                        withers);
    }

    private static void requireFreeNames(Struct bundle) {
        if (JavaNames.isTakenClass(bundle.javaName()) || bundle.javaName().matches(".+Steps")) {
            throw taken(bundle, bundle.name(), bundle.javaName());
        }
        Set<String> accessors = new HashSet<>(OBJECT_METHODS);
        for (Variable field : bundle.fields()) {
            String accessor = JavaNames.launcher(field.name());
            if (!accessors.add(accessor)) {
                throw taken(bundle, field.name(), accessor + "()");
            }
        }
    }

    private static StepcException taken(Struct bundle, String name, String java) {
        return new StepcException(
                bundle.file(), bundle.line(), name + " would be " + java + " in Java, which is taken; rename it");
    }

    private static String component(Variable field) {
        return driverType(field) + " " + JavaNames.launcher(field.name());
    }
}
