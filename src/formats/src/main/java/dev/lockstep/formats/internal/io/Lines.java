package dev.lockstep.formats.internal.io;

import dev.lockstep.core.BadInputException;

/**
 * A cursor over numbered lines, and over the fields that spaces and tabs separate in the current line. It makes no
 * object for a line or a number. The line is {@code bytes()} from {@code start()} up to {@code end()}.
 */
public final class Lines {
    /** So many digits cannot overflow a long. */
    private static final int SAFE_DIGITS = 18;

    private final Input input;
    private final Block block;
    private final boolean refills;
    private byte[] bytes;
    private int start;
    private int end;
    private int following;
    private int position;
    private long number;

    Lines(Input input, Block block, boolean refills) {
        this.input = input;
        this.block = block;
        this.refills = refills;
        this.bytes = block.bytes;
        this.number = Math.max(0, block.firstLine - 1);
    }

    /** Returns a cursor before the first line of one block. */
    public static Lines of(Input input, Block block) {
        return new Lines(input, block, false);
    }

    /** Moves to the next line. At the end it returns false, and the number stays that of the last line. */
    public boolean next() {
        if (following >= block.length) {
            if (!refills || !input.next(block)) {
                start = following;
                end = following;
                position = following;
                return false;
            }
            bytes = block.bytes;
            following = 0;
            number = block.firstLine - 1;
        }
        start = following;
        position = start;
        int at = start;
        while (bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        end = at;
        following = bytes[at] == '\r' && at + 1 < block.length && bytes[at + 1] == '\n' ? at + 2 : at + 1;
        number++;
        return true;
    }

    /** Moves to the next line that is not blank and does not start with one of these characters. */
    public boolean nextContent(String commentMarks) {
        while (next()) {
            if (hasField() && commentMarks.indexOf(peek()) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Gives the lines after the current one back to the input, to be read in blocks. */
    public void handBack() {
        if (following < block.length) {
            input.unread(bytes, following, block.length - (block.unterminated ? 1 : 0), number + 1);
            block.length = following;
        }
    }

    /** Returns where the next line starts in the block. */
    public int following() {
        return following;
    }

    /** Returns where the block's last line ends, after its line break. */
    public int blockEnd() {
        return block.length;
    }

    /** Passes over whole lines that the caller has parsed from the block by itself. */
    public void skipTo(int lineStart, int linesPassed) {
        following = lineStart;
        number += linesPassed;
    }

    /** Returns whether the input ends in the current line, without a line break. */
    public boolean isUnterminated() {
        return block.unterminated && following >= block.length;
    }

    public Input input() {
        return input;
    }

    /** Returns the current line's number, counted from 1. */
    public long number() {
        return number;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Returns the whole line, decoded. */
    public String text() {
        return input.decode(bytes, start, end, number);
    }

    /** Returns where the next field is looked for. */
    public int position() {
        return position;
    }

    public void moveTo(int position) {
        this.position = position;
    }

    /** Skips blanks, and returns whether the line has another field. */
    public boolean hasField() {
        while (position < end) {
            if (isBlank(bytes[position])) {
                position++;
            } else if (isNoBreakSpace(bytes, position)) {
                position += 2;
            } else {
                return true;
            }
        }
        return false;
    }

    /** Returns the first byte of the next field, or -1 if there is none. */
    public int peek() {
        return hasField() ? bytes[position] & 0xFF : -1;
    }

    /** Passes the next field, and returns where it starts. It ends at {@link #position}. */
    public int field(String what) {
        if (!hasField()) {
            throw fault("the line ends before " + what);
        }
        int from = position;
        int at = from;
        while (at < end && (bytes[at] > ' ' || !(isBlank(bytes[at]) || isNoBreakSpace(bytes, at)))) {
            at++;
        }
        position = at;
        return from;
    }

    /** Returns the next field, decoded. */
    public String word(String what) {
        return input.decode(bytes, field(what), position, number);
    }

    /** Returns the next field as a 64-bit integer. {@code what} names it in a message, as in "a row number". */
    public long integer(String what) {
        byte[] line = bytes;
        int from = position;
        while (line[from] == ' ' || line[from] == '\t') {
            from++;
        }
        int at = from;
        long value = 0;
        for (; (char) (line[at] - '0') <= 9; at++) {
            value = 10 * value + line[at] - '0';
        }
        if (at == from || at - from > SAFE_DIGITS || at > end || (at < end && line[at] != ' ' && line[at] != '\t')) {
            return unusualInteger(what);
        }
        position = at;
        return value;
    }

    /** Returns the next field as an integer in a range. */
    public int integer(String what, int least, int most) {
        long value = integer(what);
        if (value < least || value > most) {
            throw fault("expected " + what + " from " + least + " to " + most + ", found " + value);
        }
        return (int) value;
    }

    /** Refuses any further field, unless it starts a comment. */
    public void expectEnd() {
        if (hasField() && peek() != '#' && peek() != '%') {
            throw fault("unexpected " + Input.quote(word("")) + " at the end of the line");
        }
    }

    public BadInputException fault(String reason) {
        return input.fault(number, reason);
    }

    public static boolean isBlank(byte character) {
        return character == ' ' || character == '\t';
    }

    /** Text copied from a web page has these for spaces. They take two bytes. */
    public static boolean isNoBreakSpace(byte[] bytes, int at) {
        return bytes[at] == (byte) 0xC2 && bytes[at + 1] == (byte) 0xA0;
    }

    private long unusualInteger(String what) {
        String field = word(what);
        try {
            return Long.parseLong(field);
        } catch (NumberFormatException notANumber) {
            throw fault("expected " + what + ", found " + Input.quote(field));
        }
    }
}
