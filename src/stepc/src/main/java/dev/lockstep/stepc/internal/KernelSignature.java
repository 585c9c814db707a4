package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.Variable.Shape;
import java.util.stream.Collectors;

/**
 * A step's parameters as an OpenCL kernel takes them. OpenCL 1.2 allows no pointer in a kernel's struct argument, so a
 * bundle travels as its leaves, and the kernel gathers them again.
 */
final class KernelSignature {
    private KernelSignature() {}

    /** Returns each declaration after a comma. A {@code bool} travels as an {@code int}. */
    static String parameters(Function step) {
        return step.launchParameters().stream()
                .map(leaf -> ", " + (leaf.type() == Type.BOOL ? "int " + nameOf(leaf) : leaf.declaredAs(nameOf(leaf))))
                .collect(Collectors.joining());
    }

    /** Returns the declarations of the bundles, on one line. */
    static String gathering(Function step) {
        return step.parameters().stream()
                .filter(parameter -> parameter.shape() == Shape.STRUCT)
                .map(bundle -> " " + bundle + " = " + value(step, bundle) + ";")
                .collect(Collectors.joining());
    }

    private static String value(Function step, Variable part) {
        if (part.isStruct()) {
            return part.members().stream()
                    .map(member -> value(step, member))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return step.isSent(part) ? nameOf(part) : "0";
    }

    private static String nameOf(Variable leaf) {
        return leaf.name().contains(".") ? "_" + leaf.name().replace(".", "__") : leaf.name();
    }
}
