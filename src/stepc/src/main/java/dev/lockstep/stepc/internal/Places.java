package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.Variable.Shape;
import dev.lockstep.stepc.internal.grammar.StepParser;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;

/** Finds the variable or field that a name such as {@code search->plan.slots} means, and notes what a function uses. */
final class Places {
    private final Symbols symbols;
    private final Uses used;

    Places(Symbols symbols, Uses used) {
        this.symbols = symbols;
        this.used = used;
    }

    /** Returns a scalar, or the array of a cell. */
    Variable value(StepParser.PlaceContext place) {
        Variable variable = find(place);
        if (variable.isStruct()) {
            throw new StepcException(
                    place, variable.name() + " is a " + variable.struct().name() + "; name a field");
        }
        if (!variable.isArray() && place.expression() != null) {
            throw new StepcException(place, variable.name() + " is not an array");
        }
        if (variable.isArray() && place.expression() == null) {
            throw new StepcException(place, variable.name() + " needs an index; steps have no pointer arithmetic");
        }
        return use(variable, place);
    }

    Variable array(StepParser.ExpressionContext expression) {
        Variable array = named(expression)
                .filter(Variable::isArray)
                .orElseThrow(() -> new StepcException(
                        expression,
                        expression.getText() + " is not an array's name; steps have no pointer arithmetic"));
        return use(array, expression);
    }

    /** Returns an array that can stand for the wanted one. */
    Variable arrayFor(String taker, Variable wanted, StepParser.ExpressionContext expression) {
        Variable array = array(expression);
        if (array.shape() != wanted.shape()
                || array.type() != wanted.type()
                || (array.constant() && !wanted.constant())) {
            throw mismatch(taker, wanted, array.toString(), expression);
        }
        return array;
    }

    /** Returns a struct to pass by value. The caller says which of its leaves it uses. */
    Variable structFor(String taker, Variable wanted, StepParser.ExpressionContext expression) {
        return named(expression)
                .filter(given -> wanted.struct().equals(given.declared()) && given.shape() != Shape.STRUCT_POINTER)
                .orElseThrow(() -> mismatch(taker, wanted, expression.getText(), expression));
    }

    /** Returns the record behind a pointer or behind {@code &name}. */
    Variable recordFor(String taker, Variable wanted, StepParser.ExpressionContext expression) {
        Optional<Variable> record = expression.getChild(0) instanceof StepParser.AddressContext address
                ? whole(address.place()).filter(given -> given.shape() == Shape.HELD_STRUCT)
                : named(expression).filter(given -> given.shape() == Shape.STRUCT_POINTER);
        return record.filter(given -> wanted.struct().equals(given.struct()))
                .filter(given -> wanted.constant() || !given.constant())
                .orElseThrow(() -> mismatch(taker, wanted, expression.getText(), expression));
    }

    Variable use(Variable leaf, ParserRuleContext where) {
        used.add(leaf, where, false);
        return leaf;
    }

    void change(Variable leaf, ParserRuleContext where) {
        used.add(leaf, where, true);
    }

    private Optional<Variable> named(StepParser.ExpressionContext expression) {
        return expression.getChild(0) instanceof StepParser.ReadContext read ? whole(read.place()) : Optional.empty();
    }

    private Optional<Variable> whole(StepParser.PlaceContext place) {
        return place.expression() == null ? Optional.of(find(place)) : Optional.empty();
    }

    private Variable find(StepParser.PlaceContext place) {
        Variable variable = symbols.variable(place, place.NAME().getText());
        for (StepParser.MemberContext member : place.member()) {
            String field = member.NAME().getText();
            Optional<Variable> declared =
                    variable.isStruct() ? variable.struct().field(field) : Optional.empty();
            if (declared.isEmpty()) {
                throw new StepcException(member, variable.name() + " has no field " + field);
            }
            boolean pointer = variable.shape() == Shape.STRUCT_POINTER;
            variable = variable.member(declared.get());
            if (pointer != member.op.getText().equals("->")) {
                throw new StepcException(member, "write " + variable.name());
            }
        }
        return variable;
    }

    private static StepcException mismatch(
            String taker, Variable wanted, String given, StepParser.ExpressionContext where) {
        return new StepcException(where, taker + " takes " + wanted + ", not " + given);
    }
}
