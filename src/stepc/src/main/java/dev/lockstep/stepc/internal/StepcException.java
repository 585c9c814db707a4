package dev.lockstep.stepc.internal;

import org.antlr.v4.runtime.ParserRuleContext;

/** A kernel file leaves the step language. The message reads {@code file:line: reason}. */
public final class StepcException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final String reason;

    StepcException(String file, int line, String reason) {
        super(file + ":" + line + ": " + reason, null, false, false);
        this.file = file;
        this.line = line;
        this.reason = reason;
    }

    StepcException(ParserRuleContext where, String reason) {
        this(where.start.getInputStream().getSourceName(), where.start.getLine(), reason);
    }

    /** Returns the file's path from the folder that was translated. */
    public String file() {
        return file;
    }

    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }
}
