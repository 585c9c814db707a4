package dev.lockstep.stepc.internal;

/** C's binary operators in Java. Traced code also checks for what C leaves undefined. */
final class Operators {
    private final boolean traced;

    Operators(boolean traced) {
        this.traced = traced;
    }

    Value apply(Value left, String operator, Value right, int site) {
        Type type = left.type().commonWith(right.type());
        String a = left.as(type);
        String b = right.as(type);
        return switch (operator) {
            case "&&", "||" -> new Value(Type.BOOL, infix(left.as(Type.BOOL), operator, right.as(Type.BOOL)));
            case "==", "!=" -> new Value(Type.BOOL, infix(a, operator, b));
            case "<", "<=", ">", ">=" -> new Value(Type.BOOL, compare(type, a, operator, b));
            case "<<", ">>" -> shift(left, operator, right);
            case "/", "%" -> new Value(type, divide(type, a, operator, b, site));
            case "+", "-", "*" -> new Value(type, arithmetic(type, a, operator, b, site));
            default -> new Value(type, infix(a, operator, b));
        };
    }

    private static String compare(Type type, String a, String operator, String b) {
        if (!type.isUnsigned()) {
            return infix(a, operator, b);
        }
        String bias = type.boxed() + ".MIN_VALUE";
        return infix(infix(a, "+", bias), operator, infix(b, "+", bias));
    }

    /** OpenCL, like Java, takes the distance modulo the width. */
    private static Value shift(Value left, String operator, Value right) {
        Type type = left.type().promoted();
        String java = operator.equals(">>") && type.isUnsigned() ? ">>>" : operator;
        return new Value(type, infix(left.as(type), java, right.as(Type.INT)));
    }

    private String divide(Type type, String a, String operator, String b, int site) {
        String divisor = traced ? "((" + type.java + ") Checked.divisor(" + b + ", " + site + "))" : b;
        if (!type.isUnsigned()) {
            return infix(a, operator, divisor);
        }
        String method = operator.equals("/") ? ".divideUnsigned(" : ".remainderUnsigned(";
        return type.boxed() + method + a + ", " + divisor + ")";
    }

    private String arithmetic(Type type, String a, String operator, String b, int site) {
        if (!traced || type.isUnsigned()) {
            return infix(a, operator, b);
        }
        if (type == Type.INT) {
            return "Checked.toInt((long) " + a + " " + operator + " " + b + ", " + site + ")";
        }
        String method = operator.equals("+") ? "add" : operator.equals("-") ? "subtract" : "multiply";
        return "Checked." + method + "(" + a + ", " + b + ", " + site + ")";
    }

    private static String infix(String a, String operator, String b) {
        return "(" + a + " " + operator + " " + b + ")";
    }
}
