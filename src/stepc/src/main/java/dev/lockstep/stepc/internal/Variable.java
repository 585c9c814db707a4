package dev.lockstep.stepc.internal;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A constant, parameter or local variable, or a field of one, with its spelling in Java. Java sees no struct but as its
 * leaves: {@code graph.offsets} is the local {@code graph$offsets}, so that a bundle costs nothing in a loop.
 */
record Variable(
        String name,
        String java,
        Type type,
        Shape shape,
        boolean constant,
        @Nullable Struct declared) {
    enum Shape {
        SCALAR,
        GLOBAL_ARRAY,
        PRIVATE_ARRAY,
        /** A struct whose leaves are Java locals, or fields of the record that it is part of. */
        STRUCT,
        /** A private record whose address is taken, which Java keeps in an object. */
        HELD_STRUCT,
        STRUCT_POINTER
    }

    Variable(String name, String java, Type type, Shape shape, boolean constant) {
        this(name, java, type, shape, constant, null);
    }

    static Variable of(String name, Struct struct, Shape shape, boolean constant) {
        return new Variable(name, JavaNames.variable(name), Type.VOID, shape, constant, struct);
    }

    boolean isStruct() {
        return declared != null;
    }

    boolean isArray() {
        return shape == Shape.GLOBAL_ARRAY || shape == Shape.PRIVATE_ARRAY;
    }

    Struct struct() {
        return Objects.requireNonNull(declared);
    }

    /** Returns a field of this struct. A constant struct fixes its scalars, but not the cells of its arrays. */
    Variable member(Variable field) {
        return new Variable(
                name + (shape == Shape.STRUCT_POINTER ? "->" : ".") + field.name,
                java + (shape == Shape.STRUCT ? "$" : ".") + field.java,
                field.type,
                field.shape,
                field.constant || (constant && !field.isArray()),
                field.declared);
    }

    List<Variable> members() {
        return struct().fields().stream().map(this::member).toList();
    }

    /** Returns the scalars and arrays in a struct, in order, or else the variable itself. */
    List<Variable> leaves() {
        return isStruct()
                ? members().stream().flatMap(member -> member.leaves().stream()).toList()
                : List.of(this);
    }

    String javaType(boolean traced) {
        return switch (shape) {
            case SCALAR -> type.java;
            case GLOBAL_ARRAY -> traced ? "TracedMemory" : type.java + "[]";
            case PRIVATE_ARRAY -> type.java + "[]";
            case STRUCT, HELD_STRUCT, STRUCT_POINTER -> struct().holder();
        };
    }

    /** Returns the declaration in C, under another name. */
    String declaredAs(String other) {
        return (shape == Shape.GLOBAL_ARRAY ? "global " : "")
                + (constant && shape != Shape.STRUCT ? "const " : "")
                + (isStruct() ? struct().name() : type)
                + (isArray() || shape == Shape.STRUCT_POINTER ? " *" : " ")
                + other;
    }

    @Override
    public String toString() {
        return declaredAs(name);
    }
}
