package dev.lockstep.stepc.internal;

import java.util.List;
import java.util.Optional;

/**
 * A named group of scalars, global arrays and other structs. Passed by value it is a bundle, whose fields are fixed.
 * Declared in a function it is a private record.
 */
record Struct(String name, String file, int line, String javaPackage, List<Variable> fields) {
    Optional<Variable> field(String wanted) {
        return fields.stream().filter(field -> field.name().equals(wanted)).findFirst();
    }

    /** Returns {@code PathState} for {@code path_state_t}. */
    String javaName() {
        return JavaNames.type(name.substring(0, name.length() - "_t".length()));
    }

    /** Returns the class that holds a record whose address is taken. */
    String holder() {
        return name + "_";
    }
}
