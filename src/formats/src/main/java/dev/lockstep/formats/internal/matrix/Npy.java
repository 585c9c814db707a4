package dev.lockstep.formats.internal.matrix;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One array in NumPy's format, versions 1 to 3. Its header is matched as text, and objects are never unpickled. */
final class Npy {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int LONGEST_TEXT = 64;
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])([a-zA-Z])(\\d{0,4})'");
    private static final Pattern ORDER = Pattern.compile("'fortran_order':\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\d\\s,L]{0,200})\\)");
    private static final List<String> NUMBERS =
            List.of("b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4", "f8");

    private final Input input;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
    private final char kind;
    private final int bytes;
    private final boolean byColumns;
    private final long[] shape;

    /** Reads the header. */
    Npy(Input input) {
        this.input = input;
        byte[] magic = take(MAGIC.length + 2);
        int version = magic[MAGIC.length];
        if (!Arrays.equals(magic, 0, MAGIC.length, MAGIC, 0, MAGIC.length) || version < 1 || version > 3) {
            throw input.fault(0, "is not a NumPy array of format version 1, 2 or 3");
        }
        buffer.order(ByteOrder.LITTLE_ENDIAN);
        int length = version == 1 ? Short.toUnsignedInt(need(2).getShort()) : need(4).getInt();
        if (length < 0 || length > BUFFER_BYTES) {
            throw damaged();
        }
        String header = new String(take(length), StandardCharsets.ISO_8859_1).replace('"', '\'');
        Matcher type = TYPE.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher sizes = SHAPE.matcher(header);
        if (!order.find() || !sizes.find()) {
            throw damaged();
        }
        boolean plain = type.find();
        this.kind = plain ? type.group(2).charAt(0) : 'V';
        this.bytes = plain && !type.group(3).isEmpty() ? Integer.parseInt(type.group(3)) : 0;
        this.byColumns = order.group(1).equals("True");
        try {
            this.shape = Arrays.stream(sizes.group(1).split("[\\s,L]+"))
                    .filter(size -> !size.isEmpty())
                    .mapToLong(Long::parseLong)
                    .toArray();
        } catch (NumberFormatException tooLong) {
            throw damaged();
        }
        buffer.order(plain && type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    boolean isMatrix() {
        return shape.length == 2 && NUMBERS.contains(kind + "" + bytes);
    }

    Entries matrix(ReadOptions options) {
        requireNumbers();
        if (shape.length != 2) {
            throw input.fault(0, "is a NumPy array of " + shape.length + " dimensions; save a matrix, which has 2");
        }
        Entries entries = Entries.dense(input, options);
        entries.resize(shape[0], shape[1]);
        int inners = byColumns ? entries.rows() : entries.columns();
        for (int outer = 0; inners > 0 && outer < (byColumns ? entries.columns() : entries.rows()); outer++) {
            for (int inner = 0; inner < inners; inner++) {
                entries.add(byColumns ? inner : outer, byColumns ? outer : inner, next());
            }
        }
        requireEnd();
        return entries;
    }

    /** Returns all values, last index first. */
    double[] values() {
        requireNumbers();
        long count = 1;
        for (long size : shape) {
            count = Edges.declaredEdges(input, 0, count * Edges.declaredEdges(input, 0, size));
        }
        if (byColumns && shape.length > 1) {
            throw input.fault(0, "is part of a sparse matrix in Fortran's order; save the matrix after tocsr()");
        }
        double[] values = new double[(int) Math.min(count, BUFFER_BYTES)];
        for (int at = 0; at < count; at++) {
            if (at == values.length) {
                values = Arrays.copyOf(values, (int) Math.min(count, 2L * at));
            }
            values[at] = next();
        }
        requireEnd();
        return values;
    }

    /** Returns a short ASCII string. */
    String text() {
        if ((kind != 'S' && kind != 'U') || bytes > LONGEST_TEXT) {
            throw damaged();
        }
        String text = new String(take(kind == 'U' ? 4 * bytes : bytes), StandardCharsets.ISO_8859_1);
        requireEnd();
        return text.replace("\0", "");
    }

    private void requireNumbers() {
        if (kind == 'O') {
            throw input.fault(
                    0,
                    "holds pickled Python objects, which are never loaded; save an array of numbers, or a sparse"
                            + " matrix with scipy.sparse.save_npz");
        }
        if (!NUMBERS.contains(kind + "" + bytes)) {
            throw input.fault(0, "is a NumPy array of text, records or complex numbers; save it after astype(float)");
        }
    }

    private double next() {
        need(bytes);
        if (kind == 'f') {
            return bytes == 8 ? buffer.getDouble() : decimal(bytes == 4 ? buffer.getFloat() : half(buffer.getShort()));
        }
        long value = bytes == 1
                ? buffer.get()
                : bytes == 2 ? buffer.getShort() : bytes == 4 ? buffer.getInt() : buffer.getLong();
        return (double) value + (kind == 'i' || value >= 0 ? 0 : Math.scalb(1.0, Byte.SIZE * bytes));
    }

    /** Returns the double that prints as the float does, so that 0.1 stays 0.1. */
    static double decimal(float value) {
        return Cell.isWhole(value) ? value : Double.parseDouble(Float.toString(value));
    }

    private static float half(short bits) {
        int exponent = bits >> 10 & 0x1F;
        int fraction = bits & 0x3FF;
        float size = exponent == 0x1F
                ? Float.NaN
                : Math.scalb((float) (exponent == 0 ? fraction : fraction + 0x400), Math.max(exponent, 1) - 25);
        return bits < 0 ? -size : size;
    }

    private byte[] take(int count) {
        byte[] taken = new byte[count];
        need(count).get(taken);
        return taken;
    }

    private ByteBuffer need(int count) {
        if (buffer.remaining() < count && refill() < count) {
            throw input.fault(0, "the NumPy array is truncated");
        }
        return buffer;
    }

    private int refill() {
        buffer.compact();
        buffer.position(input.fill(buffer.array(), buffer.position(), buffer.limit()));
        return buffer.flip().remaining();
    }

    private void requireEnd() {
        if (refill() > 0) {
            throw input.fault(0, "more data follows the NumPy array; save one array in a file");
        }
    }

    private BadInputException damaged() {
        return input.fault(0, "the NumPy array's header is damaged");
    }
}
