package dev.lockstep.stepc.internal;

/** A constant, parameter or local variable, with its spelling in Java. */
record Variable(String name, String java, Type type, Shape shape, boolean constant) {
    enum Shape {
        SCALAR,
        GLOBAL_ARRAY,
        PRIVATE_ARRAY
    }

    String javaType(boolean traced) {
        if (shape == Shape.SCALAR) {
            return type.java;
        }
        return traced && shape == Shape.GLOBAL_ARRAY ? "TracedMemory" : type.java + "[]";
    }

    /** Returns the declaration in C. */
    @Override
    public String toString() {
        return (shape == Shape.GLOBAL_ARRAY ? "global " : "")
                + (constant ? "const " : "")
                + type
                + (shape == Shape.SCALAR ? " " : " *")
                + name;
    }
}
