package dev.lockstep.formats.internal.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of a GraphML document's keys hold the weights. NetworkX declares a key for each type of weight, so there may be
 * several. Some writers declare the key for nodes, or not at all, and use it on edges. Such data counts if edges have
 * no key of their own with that name or id, but the default of a key for nodes never does.
 */
final class GraphMlKeys {
    private record Key(
            String id,
            boolean forEdges,
            String name,
            @Nullable String byDefault) {}

    private final List<Key> keys = new ArrayList<>();
    private final Set<String> weightIds = new HashSet<>();
    private final List<String> defaultWeights = new ArrayList<>();
    private boolean misdeclared;

    void declare(String id, @Nullable String domain, @Nullable String name, @Nullable String byDefault) {
        boolean forEdges = domain == null || domain.equals("edge") || domain.equals("all");
        keys.add(new Key(id, forEdges, name != null ? name : id, byDefault));
    }

    /** Settles the keys of the weights, once all are declared. */
    void choose(String name) {
        weightIds.clear();
        defaultWeights.clear();
        for (Key key : keys) {
            if (key.forEdges() && key.name().equalsIgnoreCase(name)) {
                weightIds.add(key.id());
                if (key.byDefault() != null) {
                    defaultWeights.add(key.byDefault());
                }
            }
        }
        misdeclared = weightIds.isEmpty();
        if (misdeclared) {
            weightIds.add(name);
            keys.stream().filter(key -> key.name().equalsIgnoreCase(name)).forEach(key -> weightIds.add(key.id()));
            keys.stream().filter(Key::forEdges).forEach(key -> weightIds.remove(key.id()));
        }
    }

    boolean isWeight(@Nullable String id) {
        return weightIds.contains(id);
    }

    boolean areMisdeclared() {
        return misdeclared;
    }

    List<String> defaultWeights() {
        return defaultWeights;
    }

    List<String> edgeAttributes() {
        return keys.stream().filter(Key::forEdges).map(Key::name).distinct().toList();
    }
}
