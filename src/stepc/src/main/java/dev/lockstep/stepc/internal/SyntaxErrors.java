package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.grammar.StepLexer;
import dev.lockstep.stepc.internal.messages.Advice;
import java.util.List;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/** Ends parsing at the first token that does not fit, and says what to write if the line has a well-known shape. */
final class SyntaxErrors extends BaseErrorListener {
    private static final String TYPE = "(?:u?int|u?long|bool|uchar|\\w+_t)";

    /** Each is looked for in the tokens of the line, with a space between them and an @ before the one at fault. */
    private static final List<Shape> SHAPES = List.of(
            new Shape("^#include @<", "there is no standard library, so leave this line out"),
            new Shape("^#define ", "write #define NAME 1 or #define NAME (expression); for a macro, write a function"),
            new Shape(
                    "\\b\\d+ @\\.|@\\. \\d|\\b\\d+ @[fe]\\d*\\b",
                    Advice.on("float").substring(2)),
            new Shape("\\blong @(long|int)\\b", "write long or ulong, which have 64 bits"),
            new Shape("@\"", "steps have no strings; pass text as an array of uchar"),
            new Shape("\\( void @\\)", "write () for no parameters"),
            new Shape("\\bkernel .*\\w @\\[", "write an array parameter as global int *name"),
            new Shape("\\] @\\[", "arrays have one dimension, so write cells[row * width + column]"),
            new Shape("\\] @=.* \\{", "declare the array, and then set its cells one by one"),
            new Shape("^@const |^" + TYPE + " \\w+ @[=;]", "outside a function, write #define NAME 1"),
            new Shape("^(for \\( )?(const )?" + TYPE + " \\w+ (= .*)?@,", "declare one variable at a time"),
            new Shape("^(void|" + TYPE + ") \\w+ \\(.*\\) @;", "define a function before its use, with no prototype"),
            new Shape("^@?struct ", "write typedef struct { int field; } name_t;"),
            new Shape("for \\( @\\w+ =", "declare the loop's variable in it, as in for (int i = 0; ...)"),
            new Shape("@(\\+\\+|--)", "give x++ a statement of its own"),
            new Shape("@\\*|@global", "steps have no pointers, so write array[index]"),
            new Shape("\\b(if|while) \\(.*@= ", "write == to compare"),
            new Shape("\\w @= ", "an assignment is a statement of its own"),
            new Shape("(^|[)};] )@;", "remove it"),
            new Shape("^@?\\w+ @\\w+", "if a type is meant, use int, uint, long, ulong or bool"));

    private record Shape(String pattern, String advice) {}

    private final String file;
    private final CommonTokenStream tokens;

    SyntaxErrors(String file, CommonTokenStream tokens) {
        this.file = file;
        this.tokens = tokens;
    }

    @Override
    public void syntaxError(
            Recognizer<?, ?> source, Object symbol, int line, int column, String why, RecognitionException e) {
        Token token = (Token) symbol;
        tokens.fill();
        List<Token> all = tokens.getTokens().stream()
                .filter(other -> other.getChannel() == Token.DEFAULT_CHANNEL)
                .toList();
        Token before = all.get(Math.max(0, all.indexOf(token) - 1));
        if (token.getType() == Token.EOF) {
            throw new StepcException(file, before.getLine(), "the file ends too early; is a } missing?");
        }
        String quoted = "'" + token.getText() + "'";
        if (isMeantAsName(token, before, all.get(all.indexOf(token) + 1))) {
            throw new StepcException(file, line, quoted + " is a reserved word or a type; choose another name");
        }
        if (token.getType() == StepLexer.RESERVED) {
            throw new StepcException(
                    file, line, quoted + " is not part of the step language" + Advice.on(token.getText()));
        }
        if (before.getLine() < line && lacksSemicolon(before, all)) {
            throw new StepcException(file, before.getLine(), "a ; or ) is missing after '" + before.getText() + "'");
        }
        throw new StepcException(file, line, quoted + " cannot stand here in the step language" + advice(token, all));
    }

    private static boolean isMeantAsName(Token token, Token before, Token after) {
        return (before.getType() == StepLexer.TYPE || before.getType() == StepLexer.POINTER)
                && token.getType() != StepLexer.NAME
                && token.getText().matches("[a-z]\\w*")
                && after.getText().matches("[=,;)\\[]");
    }

    private static boolean lacksSemicolon(Token last, List<Token> all) {
        return last.getText().matches("\\w+|[)\\]]|\\+\\+|--")
                && !lineOf(last, all).matches("@?(#|(__)?kernel |(} )?(if|else|for|while|do)\\b).*");
    }

    private static String advice(Token token, List<Token> all) {
        if (token.getType() == StepLexer.KERNEL) {
            return "; is a } missing above?";
        }
        for (Token earlier : all.subList(0, all.indexOf(token))) {
            boolean unsupported = earlier.getType() == StepLexer.TYPE
                    || (earlier.getType() == StepLexer.NAME
                            && all.get(all.indexOf(earlier) + 1).getText().equals("("));
            if (earlier.getLine() == token.getLine()
                    && unsupported
                    && !Advice.on(earlier.getText()).isEmpty()) {
                return Advice.on(earlier.getText());
            }
        }
        String line = lineOf(token, all);
        return SHAPES.stream()
                .filter(shape -> Pattern.compile(shape.pattern()).matcher(line).find())
                .map(shape -> "; " + shape.advice())
                .findFirst()
                .orElse("");
    }

    private static String lineOf(Token marked, List<Token> all) {
        return String.join(
                " ",
                all.stream()
                        .filter(token -> token.getLine() == marked.getLine())
                        .map(token -> (token.equals(marked) ? "@" : "") + token.getText())
                        .toList());
    }
}
