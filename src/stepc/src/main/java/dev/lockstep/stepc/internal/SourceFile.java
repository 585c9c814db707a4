package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.grammar.StepLexer;
import dev.lockstep.stepc.internal.grammar.StepParser;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/** A parsed file. */
record SourceFile(CommonTokenStream tokens, StepParser.UnitContext unit) {
    static SourceFile parse(String name, String text) {
        CommonTokenStream tokens = new CommonTokenStream(new StepLexer(CharStreams.fromString(text, name)));
        StepParser parser = new StepParser(tokens);
        parser.removeErrorListeners();
        parser.addErrorListener(new BaseErrorListener() {
            @Override
            public void syntaxError(
                    Recognizer<?, ?> source, Object symbol, int line, int column, String why, RecognitionException e) {
                Token token = (Token) symbol;
                String fault = token.getType() == StepLexer.RESERVED ? "' is not part of" : "' cannot stand here in";
                throw new StepcException(name, line, "'" + token.getText() + fault + " the step language");
            }
        });
        return new SourceFile(tokens, parser.unit());
    }
}
