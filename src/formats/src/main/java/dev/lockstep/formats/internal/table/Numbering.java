package dev.lockstep.formats.internal.table;

import dev.lockstep.core.internal.graph.EdgeBuffer.Slice;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.graph.NumberNames;
import dev.lockstep.core.internal.graph.Workers;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the vertices of a table, and replaces the codes in its edges by those numbers. If all names are 64-bit
 * integers, they are put in increasing order. Otherwise the small numbers come first, and then the other names as they
 * first appear. Either way the threads that parsed leave no trace.
 */
final class Numbering {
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

    /** If a header declares so many vertices and the ids run from 1 to no more, those not met are isolated. */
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
            largest = Math.max(largest, parts.get(part).largestId());
        }
        this.ranks = IdRanks.of(slices, ends.side, ends.stride, largest, threads);
        long[] ids = ranks.ids();
        Edges.declaredVertices(input, 0, ids.length);
        if (met.isEmpty()) {
            this.names = numberIds(ids, declared);
        } else {
            long[] large = asIntegers(met);
            this.names = large != null ? numberLargeIds(ids, met, large) : numberNames(ids, met);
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
        if (declared > 0 && (count == 0 || (ids[0] >= 1 && ids[count - 1] <= declared))) {
            count = declared;
            firstId = 1;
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

    private Names numberNames(long[] ids, List<Met> met) {
        List<String> listed = new ArrayList<>();
        for (long id : ids) {
            listed.add(Long.toString(id));
        }
        met.sort(Comparator.comparingLong(Met::place));
        Map<String, Integer> vertices = new HashMap<>();
        for (Met name : met) {
            Integer known = vertices.putIfAbsent(name.name(), listed.size());
            vertexOfName[name.part()][name.index()] = known != null ? known : listed.size();
            if (known == null) {
                listed.add(name.name());
            }
        }
        count = listed.size();
        return Names.listed(listed);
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
