package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.Variable.Shape;
import dev.lockstep.stepc.internal.grammar.StepBaseVisitor;
import dev.lockstep.stepc.internal.grammar.StepParser;
import java.math.BigInteger;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;

/** Types expressions as C does and spells them in Java. */
final class Expressions extends StepBaseVisitor<Value> {
    final Places places;

    private final Symbols symbols;
    private final boolean traced;
    private final Operators operators;
    private final Calls calls;

    Expressions(Symbols symbols, boolean traced, boolean inStep, Uses used) {
        this.places = new Places(symbols, used);
        this.symbols = symbols;
        this.traced = traced;
        this.operators = new Operators(traced);
        this.calls = new Calls(symbols, traced, inStep);
    }

    Value apply(ParserRuleContext where, Value left, String operator, Value right) {
        return operators.apply(left, operator, right, symbols.site(where));
    }

    Value call(StepParser.CallContext call) {
        return calls.translate(call, this);
    }

    /** Returns an index as the array's Java form takes it. The simulator sees all 64 bits of a wrong one. */
    String index(Variable array, StepParser.ExpressionContext index) {
        return visit(index).as(isTraced(array) ? Type.LONG : Type.INT);
    }

    Value load(ParserRuleContext where, Variable array, String index) {
        String cell = isTraced(array)
                ? "((" + array.type().java + ") " + array.java() + ".read(" + index + ", " + symbols.site(where) + "))"
                : array.java() + "[" + index + "]";
        return new Value(array.type(), array.type() == Type.UCHAR ? "(" + cell + " & 0xFF)" : cell);
    }

    String store(ParserRuleContext where, Variable array, String index, Value value) {
        String cell = (array.type() == Type.UCHAR ? "(byte) " : "") + value.as(array.type());
        return isTraced(array)
                ? array.java() + ".write(" + index + ", " + cell + ", " + symbols.site(where) + ")"
                : array.java() + "[" + index + "] = " + cell;
    }

    @Override
    public Value visitAddress(StepParser.AddressContext address) {
        throw new StepcException(address, "'&' can only hand a private record to a helper");
    }

    @Override
    public Value visitRead(StepParser.ReadContext read) {
        Variable variable = places.value(read.place());
        return variable.shape() == Shape.SCALAR
                ? new Value(variable.type(), variable.java())
                : load(read, variable, index(variable, read.place().expression()));
    }

    @Override
    public Value visitInvoke(StepParser.InvokeContext invoke) {
        Value result = call(invoke.call());
        if (result.type() == Type.VOID) {
            throw new StepcException(invoke, invoke.call().NAME().getText() + " returns nothing");
        }
        return result;
    }

    @Override
    public Value visitBracketed(StepParser.BracketedContext bracketed) {
        return visit(bracketed.expression());
    }

    @Override
    public Value visitCast(StepParser.CastContext cast) {
        Type type = symbols.scalarType(cast, cast.TYPE().getText());
        return new Value(type, visit(cast.expression()).as(type));
    }

    @Override
    public Value visitUnary(StepParser.UnaryContext unary) {
        Value operand = visit(unary.expression());
        Type type = operand.type().promoted();
        return switch (unary.op.getText()) {
            case "!" -> new Value(Type.BOOL, "(!" + operand.as(Type.BOOL) + ")");
            case "~" -> new Value(type, "(~" + operand.as(type) + ")");
            default -> apply(unary, new Value(Type.INT, "0"), "-", operand);
        };
    }

    @Override
    public Value visitBinary(StepParser.BinaryContext binary) {
        return apply(binary, visit(binary.expression(0)), binary.op.getText(), visit(binary.expression(1)));
    }

    @Override
    public Value visitChoice(StepParser.ChoiceContext choice) {
        Value yes = visit(choice.expression(1));
        Value no = visit(choice.expression(2));
        Type type = yes.type() == Type.BOOL && no.type() == Type.BOOL
                ? Type.BOOL
                : yes.type().commonWith(no.type());
        String condition = visit(choice.expression(0)).as(Type.BOOL);
        return new Value(type, "(" + condition + " ? " + yes.as(type) + " : " + no.as(type) + ")");
    }

    @Override
    public Value visitCharacter(StepParser.CharacterContext character) {
        return new Value(Type.INT, Integer.toString(character.getText().charAt(1)));
    }

    /** A literal has the first type that holds it; only hexadecimal or a suffix makes that unsigned. */
    @Override
    public Value visitNumber(StepParser.NumberContext number) {
        String text = number.getText().toLowerCase(Locale.ROOT);
        String digits = text.replaceAll("^0x|[ul]", "");
        boolean hex = text.startsWith("0x");
        if (!hex && digits.length() > 1 && digits.startsWith("0")) {
            throw new StepcException(number, text + " would be octal; write it in decimal or hexadecimal");
        }
        BigInteger value = new BigInteger(digits, hex ? 16 : 10);
        for (Type type : new Type[] {Type.INT, Type.UINT, Type.LONG, Type.ULONG}) {
            boolean allowed = type.isUnsigned() ? hex || text.contains("u") : !text.contains("u");
            int bits = (type.isWide() ? 63 : 31) + (type.isUnsigned() ? 1 : 0);
            if (allowed && (type.isWide() || !text.endsWith("l")) && value.bitLength() <= bits) {
                String java = hex || type.isUnsigned() ? "0x" + value.toString(16) : digits;
                return new Value(type, java + (type.isWide() ? "L" : ""));
            }
        }
        throw new StepcException(number, text + " does not fit 64 bits");
    }

    private boolean isTraced(Variable array) {
        return traced && array.shape() == Shape.GLOBAL_ARRAY;
    }
}
