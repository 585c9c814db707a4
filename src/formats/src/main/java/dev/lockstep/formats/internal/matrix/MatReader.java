package dev.lockstep.formats.internal.matrix;

import dev.lockstep.core.LockstepException;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.archive.Choice;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Nodes;
import dev.lockstep.formats.internal.read.ReadResult;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** MATLAB's files of versions 5 to 7. Of their variables and the fields of their structures, only matrices are used. */
public final class MatReader {
    private MatReader() {}

    public static ReadResult read(Input input, ReadOptions options) {
        Entries entries;
        try (MatFile file = new Limited(input, MatBytes.expanded(input)).readMat()) {
            Map<String, Matrix> matrices = new LinkedHashMap<>();
            for (MatFile.Entry variable : file.getEntries()) {
                collect(variable.getName(), variable.getValue(), matrices);
            }
            Matrix chosen = matrices.get(Choice.ofMatrix(input, List.copyOf(matrices.keySet()), options));
            entries = entries(Objects.requireNonNull(chosen), input, options);
        } catch (IOException | RuntimeException failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof LockstepException own) {
                    throw own;
                }
            }
            throw input.fault(0, "the MAT-file is damaged");
        }
        return new ArrayGraph(entries, input, options).build(Format.MAT);
    }

    private static void collect(String name, Array value, Map<String, Matrix> matrices) {
        if (value instanceof Matrix matrix) {
            if (matrix.getNumDimensions() == 2 && matrix.getNumRows() > 1 && matrix.getNumCols() > 1) {
                matrices.put(name, matrix);
            }
        } else if (value.getType() == MatlabType.Structure
                && value instanceof Struct fields
                && value.getNumElements() == 1) {
            for (String field : fields.getFieldNames()) {
                collect(name + "." + field, fields.get(field), matrices);
            }
        }
    }

    private static Entries entries(Matrix matrix, Input input, ReadOptions options) {
        if (matrix.isComplex()) {
            throw input.fault(0, "the matrix is complex; save its abs()");
        }
        Entries entries = matrix instanceof Sparse ? Entries.sparse(input) : Entries.dense(input, options);
        entries.resize(matrix.getNumRows(), matrix.getNumCols());
        if (matrix instanceof Sparse sparse) {
            sparse.forEach((row, column, real, imaginary) -> entries.addAt(row, column, real));
            return entries;
        }
        boolean single = matrix.getType() == MatlabType.Single;
        for (int column = 0; column < entries.columns(); column++) {
            for (int row = 0; row < entries.rows(); row++) {
                double value = matrix.getDouble(row, column);
                entries.add(row, column, single ? Npy.decimal((float) value) : value);
            }
        }
        return entries;
    }

    /** Keeps the library to our limit on nesting, and to buffers that the file could fill. */
    private static final class Limited extends Mat5Reader {
        private final Input input;
        private int depth;

        Limited(Input input, ByteBuffer bytes) {
            super(Sources.wrap(bytes));
            this.input = input;
            disableSubsystemProcessing();
            setBufferAllocator(new BufferAllocator() {
                @Override
                public ByteBuffer allocate(int size) {
                    if (size > bytes.limit()) {
                        throw input.fault(0, "the MAT-file is damaged: an array is larger than the file");
                    }
                    return ByteBuffer.allocate(size);
                }

                @Override
                public void release(ByteBuffer buffer) {
                    // The garbage collector frees it.
                }
            });
        }

        @Override
        protected Array readNestedArray() throws IOException {
            if (++depth > Nodes.MAX_NESTING) {
                throw input.limit(0, "structures and cells nest beyond the limit of " + Nodes.MAX_NESTING);
            }
            Array nested = super.readNestedArray();
            depth--;
            return nested;
        }
    }
}
