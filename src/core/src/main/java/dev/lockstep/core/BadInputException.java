package dev.lockstep.core;

import org.jspecify.annotations.Nullable;

/** An input is unreadable, malformed or truncated. The message reads {@code file:line: reason}. */
public final class BadInputException extends LockstepException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final long line;
    private final String reason;

    /** Reports a fault at a line, counted from 1, or in the file as a whole if the line is 0. */
    public BadInputException(String file, long line, String reason) {
        this(file, line, reason, null);
    }

    /** Reports a fault that another exception revealed. */
    public BadInputException(String file, long line, String reason, @Nullable Throwable cause) {
        super(file + (line > 0 ? ":" + line : "") + ": " + reason, cause);
        this.file = file;
        this.line = line;
        this.reason = reason;
    }

    /** Returns the input's name. */
    public String file() {
        return file;
    }

    /** Returns the line, counted from 1, or 0 if no one line is at fault. */
    public long line() {
        return line;
    }

    /** Returns what is wrong, without the file and line. */
    public String reason() {
        return reason;
    }
}
