package dev.lockstep.stepc.internal;

import java.util.Locale;

/** The scalar types of the step language, the integers in the order of C's conversion rank. */
enum Type {
    VOID("void", ""),
    BOOL("boolean", ""),
    UCHAR("byte", "Bytes"),
    INT("int", "Ints"),
    UINT("int", "Ints"),
    LONG("long", "Longs"),
    ULONG("long", "Longs");

    final String java;
    final String buffer;

    Type(String java, String buffer) {
        this.java = java;
        this.buffer = buffer;
    }

    boolean isWide() {
        return this == LONG || this == ULONG;
    }

    boolean isUnsigned() {
        return this == UINT || this == ULONG;
    }

    Type promoted() {
        return compareTo(INT) < 0 ? INT : this;
    }

    /** C's usual arithmetic conversions. */
    Type commonWith(Type other) {
        return (compareTo(other) > 0 ? this : other).promoted();
    }

    String boxed() {
        return isWide() ? "Long" : "Integer";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
