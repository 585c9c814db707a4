package dev.lockstep.stepc.internal;

/** A Java expression that needs no further brackets, with its C type. A {@code uchar} is held in an {@code int}. */
record Value(Type type, String code) {
    /** Returns the Java expression converted as C converts. */
    String as(Type target) {
        if (target == type) {
            return code;
        }
        if (target == Type.BOOL) {
            return "(" + code + " != 0)";
        }
        String number = type == Type.BOOL ? "(" + code + " ? 1 : 0)" : code;
        if (target == Type.UCHAR) {
            return "((int) " + number + " & 0xFF)";
        }
        if (target.isWide() && type == Type.UINT) {
            return "(" + number + " & 0xFFFFFFFFL)";
        }
        return target.isWide() == type.isWide() ? number : "((" + target.java + ") " + number + ")";
    }
}
