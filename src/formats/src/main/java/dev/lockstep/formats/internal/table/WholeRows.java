package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.internal.io.Block;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.util.function.ToIntFunction;

/** Finds where a block's last whole row ends. Counting quotation marks cannot, as one inside a field opens nothing. */
final class WholeRows implements ToIntFunction<Block> {
    private final Input input;
    private final char separator;
    private final Fields fields;

    WholeRows(Input input, char separator) {
        this.input = input;
        this.separator = separator;
        this.fields = new Fields(separator);
    }

    @Override
    public int applyAsInt(Block block) {
        Lines lines = Lines.of(input, block);
        while (lines.next()) {
            int start = lines.start();
            if (mayStayOpen(lines)
                    && !Row.isComment(lines, separator)
                    && Fields.NEVER_CLOSED.equals(fields.split(lines))) {
                return start;
            }
        }
        return block.length();
    }

    /** Other threads wait meanwhile, so a line is not split if its last mark follows text, and so opens nothing. */
    private boolean mayStayOpen(Lines lines) {
        byte[] bytes = lines.bytes();
        for (int at = lines.end() - 1; at >= lines.start(); at--) {
            if (bytes[at] == '"') {
                // Bytes are signed, so this includes the end of a no-break space or a byte-order mark.
                return at == lines.start()
                        || bytes[at - 1] <= ' '
                        || bytes[at - 1] == '"'
                        || bytes[at - 1] == separator;
            }
        }
        return false;
    }
}
