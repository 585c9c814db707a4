package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.Variable.Shape;
import dev.lockstep.stepc.internal.grammar.StepBaseVisitor;
import dev.lockstep.stepc.internal.grammar.StepParser;
import dev.lockstep.stepc.internal.messages.SourceLines;
import java.util.StringJoiner;
import org.antlr.v4.runtime.tree.ParseTree;

/** Translates one function into a Java method, on plain arrays or on traced memory. */
final class Statements extends StepBaseVisitor<String> {
    private final Symbols symbols;
    private final Function function;
    private final boolean traced;
    private final Expressions expressions;

    Statements(Symbols symbols, Function function, boolean traced) {
        this.symbols = symbols;
        this.function = function;
        this.traced = traced;
        this.expressions = new Expressions(symbols, traced, function.isStep(), function.used());
    }

    String method() {
        symbols.enter();
        function.parameters().forEach(parameter -> symbols.declare(function.syntax(), parameter));
        String body = visit(function.syntax().block());
        symbols.leave();
        function.used().requireOneOrder();
        StringJoiner parameters = new StringJoiner(", ");
        if (function.isStep()) {
            parameters.add("int " + Calls.PROCESSOR);
        }
        function.flatParameters()
                .forEach(parameter -> parameters.add(parameter.javaType(traced) + " " + parameter.java()));
        return "%sstatic %s %s(%s) %s\n"
                .formatted(
                        SourceLines.comment(function.syntax().start),
                        function.result().java,
                        JavaNames.method(function.name()),
                        parameters,
                        body);
    }

    @Override
    public String visit(ParseTree node) {
        return node instanceof StepParser.StatementContext statement && !(node instanceof StepParser.NestedContext)
                ? "\n" + SourceLines.comment(statement.start) + super.visit(node)
                : super.visit(node);
    }

    @Override
    public String visitBlock(StepParser.BlockContext block) {
        symbols.enter();
        StringBuilder lines = new StringBuilder();
        block.statement()
                .forEach(statement ->
                        lines.append(visit(statement).stripLeading().indent(4)));
        symbols.leave();
        boolean mustReturn = block.equals(function.syntax().block()) && function.result() != Type.VOID;
        return "{\n" + lines + (mustReturn ? SourceLines.comment(block.stop) : "") + "}";
    }

    @Override
    public String visitDeclare(StepParser.DeclareContext declare) {
        requireBlock(declare);
        return visit(declare.declaration()) + ";";
    }

    @Override
    public String visitDeclaration(StepParser.DeclarationContext declaration) {
        String name = declaration.NAME().getText();
        Type type = symbols.scalarType(declaration, declaration.TYPE().getText());
        if (declaration.expression() == null) {
            throw new StepcException(
                    declaration, name + " needs an initial value; write " + type + " " + name + " = 0;");
        }
        String value = expressions.visit(declaration.expression()).as(type);
        Variable variable =
                new Variable(name, JavaNames.variable(name), type, Shape.SCALAR, declaration.CONST() != null);
        symbols.declare(declaration, variable);
        return type.java + " " + variable.java() + " = " + value;
    }

    @Override
    public String visitDeclareArray(StepParser.DeclareArrayContext declare) {
        requireBlock(declare);
        String name = declare.NAME().getText();
        Type type = symbols.cellType(declare, declare.TYPE().getText());
        if (!declare.expression().getText().matches("[A-Z0-9_+*()-]+")) {
            throw new StepcException(
                    declare,
                    "the length of " + name
                            + " must be a constant; write a number, or a name in capitals from #define");
        }
        String length = expressions.visit(declare.expression()).as(Type.INT);
        Variable array = new Variable(name, JavaNames.variable(name), type, Shape.PRIVATE_ARRAY, false);
        symbols.declare(declare, array);
        return "%s[] %s = new %1$s[%s];".formatted(type.java, array.java(), length);
    }

    @Override
    public String visitDeclareRecord(StepParser.DeclareRecordContext declare) {
        requireBlock(declare);
        return Records.declare(declare, symbols, expressions, traced);
    }

    @Override
    public String visitAssign(StepParser.AssignContext assign) {
        return visit(assign.assignment()) + (isCompoundOnCell(assign.assignment()) ? "" : ";");
    }

    @Override
    public String visitAssignment(StepParser.AssignmentContext assignment) {
        Variable target = expressions.places.value(assignment.place());
        if (target.constant()) {
            throw new StepcException(
                    assignment,
                    target.name() + " is const"
                            + (isInBundle(assignment.place()) ? ", as a bundle's scalars are" : ""));
        }
        if (target.shape() == Shape.SCALAR) {
            expressions.places.change(target, assignment.place());
            Value before = new Value(target.type(), target.java());
            return target.java() + " = " + assigned(assignment, before).as(target.type());
        }
        String index = expressions.index(target, assignment.place().expression());
        Value after = assigned(assignment, expressions.load(assignment, target, "_index"));
        return isCompoundOnCell(assignment)
                ? "{ var _index = " + index + "; " + expressions.store(assignment, target, "_index", after) + "; }"
                : expressions.store(assignment, target, index, after);
    }

    @Override
    public String visitPerform(StepParser.PerformContext perform) {
        Value result = expressions.call(perform.call());
        return result.type() == Type.VOID ? result.code() + ";" : "{ var _ignored = " + result.code() + "; }";
    }

    @Override
    public String visitIf(StepParser.IfContext choice) {
        String yes = "if (" + condition(choice.expression()) + ") " + visit(choice.statement(0));
        return choice.statement(1) == null ? yes : yes + " else " + visit(choice.statement(1));
    }

    @Override
    public String visitWhile(StepParser.WhileContext loop) {
        return "while (" + condition(loop.expression()) + ") " + visit(loop.statement());
    }

    @Override
    public String visitDoWhile(StepParser.DoWhileContext loop) {
        return "do " + visit(loop.statement()) + " while (" + condition(loop.expression()) + ");";
    }

    @Override
    public String visitFor(StepParser.ForContext loop) {
        symbols.enter();
        String code = "for (%s; %s; %s) %s"
                .formatted(
                        loop.declaration() == null ? "" : visit(loop.declaration()),
                        loop.expression() == null ? "" : condition(loop.expression()),
                        loop.updates() == null ? "" : visit(loop.updates()),
                        visit(loop.statement()));
        symbols.leave();
        return code;
    }

    @Override
    public String visitUpdates(StepParser.UpdatesContext updates) {
        StringJoiner code = new StringJoiner(", ");
        for (StepParser.AssignmentContext update : updates.assignment()) {
            if (update.place().expression() != null) {
                throw new StepcException(update, "a for loop's header may update only scalars");
            }
            code.add(visit(update));
        }
        return code.toString();
    }

    @Override
    public String visitJump(StepParser.JumpContext jump) {
        return jump.getText();
    }

    @Override
    public String visitReturn(StepParser.ReturnContext exit) {
        if ((exit.expression() == null) != (function.result() == Type.VOID)) {
            throw new StepcException(
                    exit,
                    function.name() + " returns " + function.result()
                            + (function.isStep() ? "; write the result to a global array" : ""));
        }
        return exit.expression() == null
                ? "return;"
                : "return " + expressions.visit(exit.expression()).as(function.result()) + ";";
    }

    private Value assigned(StepParser.AssignmentContext assignment, Value before) {
        String operator = assignment.op.getText();
        Value operand =
                assignment.expression() == null ? new Value(Type.INT, "1") : expressions.visit(assignment.expression());
        return operator.equals("=")
                ? operand
                : expressions.apply(assignment, before, operator.substring(0, operator.length() - 1), operand);
    }

    private static void requireBlock(StepParser.StatementContext declaration) {
        if (!(declaration.getParent() instanceof StepParser.BlockContext)) {
            throw new StepcException(declaration, "a declaration cannot be a body by itself; add braces");
        }
    }

    private static boolean isInBundle(StepParser.PlaceContext place) {
        return place.expression() == null
                && !place.member().isEmpty()
                && !place.getText().contains("->");
    }

    private static boolean isCompoundOnCell(StepParser.AssignmentContext assignment) {
        return assignment.place().expression() != null
                && !assignment.op.getText().equals("=");
    }

    private String condition(StepParser.ExpressionContext expression) {
        return expressions.visit(expression).as(Type.BOOL);
    }
}
