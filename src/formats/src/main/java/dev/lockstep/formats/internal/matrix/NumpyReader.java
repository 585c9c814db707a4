package dev.lockstep.formats.internal.matrix;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.archive.Archive;
import dev.lockstep.formats.internal.archive.Choice;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.ReadResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** NumPy's single arrays, and its archives, which hold named arrays or the parts of SciPy's sparse matrices. */
public final class NumpyReader {
    private static final String EXTENSION = ".npy";
    private static final String SHAPE = "shape";

    private final Input input;
    private final Archive archive;

    private NumpyReader(Input input, Archive archive) {
        this.input = input;
        this.archive = archive;
    }

    public static ReadResult readArray(Input input, ReadOptions options) {
        return new ArrayGraph(new Npy(input).matrix(options), input, options).build(Format.NPY);
    }

    public static boolean holdsArrays(Archive archive) {
        return archive.isZip()
                && !archive.names().isEmpty()
                && archive.names().stream().allMatch(name -> name.endsWith(EXTENSION) && name.indexOf('/') < 0);
    }

    public static ReadResult readArchive(Input input, Archive archive, ReadOptions options) {
        return new ArrayGraph(new NumpyReader(input, archive).chosen(options), input, options).build(Format.NPZ);
    }

    private Entries chosen(ReadOptions options) {
        List<String> prefixes = new ArrayList<>();
        List<String> matrices = new ArrayList<>();
        List<String> names = archive.names().stream()
                .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                .toList();
        for (String name : names) {
            String prefix = name.substring(0, Math.max(0, name.length() - SHAPE.length()));
            if (name.endsWith(SHAPE) && has(prefix + "data")) {
                prefixes.add(prefix);
                matrices.add(prefix.replaceFirst("[._]$", ""));
            }
        }
        if (prefixes.contains("")) {
            return sparse("");
        }
        for (String name : names) {
            if (names.size() == 1 || (prefixes.stream().noneMatch(name::startsWith) && read(name, Npy::isMatrix))) {
                matrices.add(name);
            }
        }
        String name = Choice.ofMatrix(input, matrices, options);
        int index = matrices.indexOf(name);
        return index < prefixes.size() ? sparse(prefixes.get(index)) : read(name, array -> array.matrix(options));
    }

    private Entries sparse(String prefix) {
        double[] shape = values(prefix + SHAPE);
        if (shape.length != 2) {
            throw input.fault(0, "is a sparse array of " + shape.length + " dimensions; save a matrix, which has 2");
        }
        Entries entries = Entries.sparse(input);
        entries.resize((long) shape[0], (long) shape[1]);
        String layout =
                has(prefix + "format") ? read(prefix + "format", Npy::text) : has(prefix + "row") ? "coo" : "csr";
        double[] data = values(prefix + "data");
        switch (layout) {
            case "csr", "csc" -> readCompressed(entries, prefix, data, layout.equals("csc"));
            case "coo" -> readCoordinates(entries, prefix, data);
            default ->
                throw input.fault(
                        0, "is a sparse matrix laid out as " + Input.quote(layout) + "; save it after tocsr()");
        }
        return entries;
    }

    private void readCompressed(Entries entries, String prefix, double[] data, boolean byColumns) {
        double[] starts = values(prefix + "indptr");
        double[] indices = values(prefix + "indices");
        int outers = byColumns ? entries.columns() : entries.rows();
        if (starts.length != outers + 1 || starts[0] != 0 || indices.length != data.length) {
            throw misfit();
        }
        for (int outer = 0; outer < outers; outer++) {
            if (!(starts[outer] <= starts[outer + 1] && starts[outer + 1] <= data.length)) {
                throw misfit();
            }
            for (int at = (int) starts[outer]; at < (int) starts[outer + 1]; at++) {
                entries.addAt(byColumns ? indices[at] : outer, byColumns ? outer : indices[at], data[at]);
            }
        }
    }

    private void readCoordinates(Entries entries, String prefix, double[] data) {
        boolean joined = has(prefix + "coords");
        double[] rows = values(prefix + (joined ? "coords" : "row"));
        double[] columns = joined ? Arrays.copyOfRange(rows, rows.length / 2, rows.length) : values(prefix + "col");
        if (rows.length != (joined ? 2L : 1L) * data.length || columns.length != data.length) {
            throw misfit();
        }
        for (int at = 0; at < data.length; at++) {
            entries.addAt(rows[at], columns[at], data[at]);
        }
    }

    private boolean has(String name) {
        return archive.names().contains(name + EXTENSION);
    }

    private double[] values(String name) {
        return read(name, Npy::values);
    }

    private <T> T read(String name, Function<Npy, T> reading) {
        if (!has(name)) {
            throw input.fault(0, "the sparse matrix lacks its array " + Input.quote(name));
        }
        try (Input member = archive.open(name + EXTENSION, null, false)) {
            return reading.apply(new Npy(member));
        }
    }

    private BadInputException misfit() {
        return input.fault(0, "is damaged: the arrays of the sparse matrix do not fit each other");
    }
}
