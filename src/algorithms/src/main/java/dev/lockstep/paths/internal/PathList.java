package dev.lockstep.paths.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists of vertices in two arrays: list {@code i} is {@code vertices[starts[i]]} up to {@code vertices[starts[i + 1]]}. */
public final class PathList extends AbstractList<int[]> {
    private final int[] starts;
    private final int[] vertices;

    public PathList(int[] starts, int[] vertices) {
        this.starts = starts;
        this.vertices = vertices;
    }

    public static PathList copyOf(List<int[]> paths) {
        if (paths instanceof PathList list) {
            return list;
        }
        int[] starts = new int[paths.size() + 1];
        int count = 0;
        for (int[] path : paths) {
            starts[count + 1] = Math.addExact(starts[count], path.length);
            count++;
        }
        return new PathList(starts, paths.stream().flatMapToInt(Arrays::stream).toArray());
    }

    public int[] starts() {
        return starts;
    }

    public int[] vertices() {
        return vertices;
    }

    @Override
    public int[] get(int index) {
        return Arrays.copyOfRange(vertices, starts[Objects.checkIndex(index, size())], starts[index + 1]);
    }

    @Override
    public int size() {
        return starts.length - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PathList list
                && Arrays.equals(starts, list.starts)
                && Arrays.equals(vertices, list.vertices);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(starts) + Arrays.hashCode(vertices);
    }

    @Override
    public String toString() {
        return stream().map(Arrays::toString).collect(Collectors.joining(", ", "[", "]"));
    }
}
