package dev.lockstep.core.internal.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arbitrary names, indexed on the first look-up. */
final class ListedNames implements Names {
    private final List<String> names;
    private @Nullable Object2IntOpenHashMap<String> index;

    ListedNames(List<String> names) {
        this.names = names;
    }

    @Override
    public String name(int vertex) {
        return names.get(vertex);
    }

    @Override
    public synchronized int find(String name, int count) {
        if (index == null) {
            index = new Object2IntOpenHashMap<>(names.size());
            for (int vertex = 0; vertex < names.size(); vertex++) {
                index.putIfAbsent(names.get(vertex), vertex);
            }
        }
        return index.getOrDefault(name, -1);
    }
}
