package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.grammar.StepLexer;
import dev.lockstep.stepc.internal.grammar.StepParser;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;

/** A parsed file. */
record SourceFile(CommonTokenStream tokens, StepParser.UnitContext unit) {
    static SourceFile parse(String name, String text) {
        CommonTokenStream tokens = new CommonTokenStream(new StepLexer(CharStreams.fromString(text, name)));
        StepParser parser = new StepParser(tokens);
        parser.removeErrorListeners();
        parser.addErrorListener(new SyntaxErrors(name, tokens));
        return new SourceFile(tokens, parser.unit());
    }
}
