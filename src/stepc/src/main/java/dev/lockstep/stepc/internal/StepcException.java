package dev.lockstep.stepc.internal;

import org.antlr.v4.runtime.ParserRuleContext;

/** A kernel file leaves the step language. The message reads {@code file:line: reason}. */
final class StepcException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StepcException(String file, int line, String reason) {
        super(file + ":" + line + ": " + reason, null, false, false);
    }

    StepcException(ParserRuleContext where, String reason) {
        this(where.start.getInputStream().getSourceName(), where.start.getLine(), reason);
    }
}
