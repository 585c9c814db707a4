package dev.lockstep.formats.internal.table;

import dev.lockstep.core.internal.graph.EdgeBuffer.Slice;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.graph.NumberNames;
import dev.lockstep.core.internal.graph.Workers;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.Sample;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the vertices of a table, and replaces the codes in its edges by those numbers. If all names are 64-bit
 * integers, they are put in increasing order. Otherwise the small numbers come first, and then the other names as they
 * first appear. Either way the threads that parsed leave no trace.
 */
final class Numbering {
    /** So few names that are not numbers may be slips of the pen. */
    private static final int FEW_WORDS = 10;

    private static final int MOST_TYPED_NAMES = 100_000;

    /** Which ends of the edges share a set of names. */
    enum Ends {
        BOTH(0, 1),
        SOURCES(0, 2),
        TARGETS(1, 2);

        private final int side;
        private final int stride;

        Ends(int side, int stride) {
            this.side = side;
            this.stride = stride;
        }
    }

    /** A name as one thread met it. */
    private record Met(String name, long place, int part, int index) {}

    private final List<Rows> parts;
    private final Ends ends;
    private final int threads;
    private final IdRanks ranks;
    private final int[][] vertexOfName;
    private final Names names;
    private int count;

    /** How many vertices come before the first small number. */
    private int negatives;

    /** Whether the small numbers are consecutive, and so are numbered by subtracting {@code firstId}. */
    private boolean consecutive;

    private int firstId;

    /** If a header declares so many vertices and the ids, from 0 or 1, are no more, those not met are isolated. */
    Numbering(Input input, List<Rows> parts, Ends ends, int declared, int threads) {
        this.parts = parts;
        this.ends = ends;
        this.threads = threads;
        this.vertexOfName = new int[parts.size()][];
        List<Slice> slices = new ArrayList<>();
        List<Met> met = new ArrayList<>();
        int largest = 0;
        for (int part = 0; part < parts.size(); part++) {
            NameTable table = parts.get(part).names(ends.side);
            vertexOfName[part] = new int[table.size()];
            for (int index = 0; index < table.size(); index++) {
                met.add(new Met(table.name(index), table.firstPlace(index), part, index));
            }
            slices.addAll(parts.get(part).edges().buffer().slices());
            for (int side = ends.side; side < 2; side += ends.stride) {
                slices.addAll(parts.get(part).lone(side).slices());
            }
            largest = Math.max(largest, parts.get(part).largestId());
        }
        this.ranks = IdRanks.of(slices, ends.side, ends.stride, largest, threads);
        long[] ids = ranks.ids();
        Edges.declaredVertices(input, 0, ids.length);
        if (met.isEmpty()) {
            this.names = numberIds(ids, declared);
        } else {
            long[] large = asIntegers(met);
            this.names = large != null ? numberLargeIds(ids, met, large) : numberNames(input, ids, met);
        }
    }

    int count() {
        return count;
    }

    Names names() {
        return names;
    }

    /** Rewrites the edges, with this set's vertices starting at an offset. */
    void apply(int offset) {
        if (consecutive && firstId == offset) {
            return;
        }
        for (int part = 0; part < parts.size(); part++) {
            List<Slice> slices = parts.get(part).edges().buffer().slices();
            int[] named = vertexOfName[part];
            int workers = parts.size() > 1 ? threads : 1;
            Workers.forEach(workers, slices.size(), slice -> apply(slices.get(slice), named, offset));
        }
    }

    private void apply(Slice slice, int[] named, int offset) {
        int[] codes = slice.ends();
        for (int i = slice.from() + ends.side, end = slice.to(), stride = ends.stride; i < end; i += stride) {
            int code = codes[i];
            codes[i] = offset + (consecutive ? code - firstId : code < 0 ? named[~code] : negatives + ranks.rank(code));
        }
    }

    private Names numberIds(long[] ids, int declared) {
        count = ids.length;
        firstId = count > 0 && ids[0] == 0 ? 0 : 1;
        if (declared > 0 && (count == 0 || ids[count - 1] - firstId < declared)) {
            count = declared;
        } else if (count == 0 || ids[count - 1] - ids[0] == count - 1) {
            firstId = count == 0 ? 0 : (int) ids[0];
        } else {
            return new NumberNames(ids);
        }
        consecutive = true;
        return Names.countingFrom(firstId);
    }

    private Names numberLargeIds(long[] ids, List<Met> met, long[] large) {
        long[] all = Arrays.copyOf(ids, ids.length + large.length);
        System.arraycopy(large, 0, all, ids.length, large.length);
        Arrays.sort(all);
        for (long id : all) {
            if (count == 0 || all[count - 1] != id) {
                all[count++] = id;
                negatives += id < 0 ? 1 : 0;
            }
        }
        for (int i = 0; i < large.length; i++) {
            vertexOfName[met.get(i).part()][met.get(i).index()] = Arrays.binarySearch(all, 0, count, large[i]);
        }
        return new NumberNames(Arrays.copyOf(all, count));
    }

    private Names numberNames(Input input, long[] ids, List<Met> met) {
        List<String> listed = new ArrayList<>();
        for (long id : ids) {
            listed.add(Long.toString(id));
        }
        met.sort(Comparator.comparingLong(Met::place));
        Names numbers = new NumberNames(ids);
        Map<String, Integer> vertices = new HashMap<>();
        for (Met name : met) {
            String key = appearance(name.name());
            int vertex = Sample.isDigits(key) ? numbers.find(key, ids.length) : -1;
            vertex = vertex >= 0 ? vertex : vertices.computeIfAbsent(key, unknown -> listed.size());
            if (vertex == listed.size()) {
                listed.add(name.name());
            } else if (!listed.get(vertex).equals(name.name())) {
                input.noteOnce(name.place() / 2, "names that differ only in spacing or Unicode form are one vertex");
                listed.set(vertex, key);
            }
            vertexOfName[name.part()][name.index()] = vertex;
        }
        int words = listed.size() - ids.length;
        if (words > 0 && words < ids.length && words <= FEW_WORDS) {
            input.note(
                    met.get(0).place() / 2,
                    "took " + Input.quote(met.get(0).name()) + " for a vertex, though most are numbers");
        }
        if (vertices.containsKey("NA")) {
            input.note(0, "took 'NA' for a vertex; leave the cell empty if it is a missing value");
        }
        noteNearTwins(input, listed);
        count = listed.size();
        return Names.listed(listed);
    }

    /** Names that were typed may differ by a slip. They stay apart, since only the user can tell. */
    private static void noteNearTwins(Input input, List<String> names) {
        Map<String, String> seen = new HashMap<>();
        for (String name : names.size() <= MOST_TYPED_NAMES ? names : List.<String>of()) {
            String folded =
                    (isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
            String twin = seen.put(folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded, name);
            if (twin != null) {
                input.note(0, "kept " + Input.quote(twin) + " and " + Input.quote(name) + " as two vertices");
                return;
            }
        }
    }

    /** Returns what a name looks like to whoever typed it. */
    private static String appearance(String name) {
        return (isAscii(name)
                        ? name
                        : Normalizer.normalize(name, Normalizer.Form.NFC).replace('\u00A0', ' '))
                .strip();
    }

    private static boolean isAscii(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Returns the names as numbers, if each is spelled as its number would be. */
    private static long @Nullable [] asIntegers(List<Met> met) {
        long[] values = new long[met.size()];
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = Long.parseLong(met.get(i).name());
                if (!Long.toString(values[i]).equals(met.get(i).name())) {
                    return null;
                }
            }
            return values;
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }
}
