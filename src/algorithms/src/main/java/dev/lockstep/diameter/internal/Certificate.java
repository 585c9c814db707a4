package dev.lockstep.diameter.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Collects the sources of a proof: the anchors first, then those searched alone in their order, then the rest. */
final class Certificate {
    private final Map<Integer, Anchor> anchorByRoot = new HashMap<>();
    private final Set<Integer> alone = new LinkedHashSet<>();
    private final BitSet together = new BitSet();

    private record Anchor(int source, long eccentricity) {}

    void addAlone(int source) {
        alone.add(source);
    }

    void addTogether(int[] sources) {
        for (int source : sources) {
            together.set(source);
        }
    }

    /** Makes a source its component's anchor if it is the most central so far, and returns whether it did. */
    boolean anchors(int root, int source, long eccentricity) {
        Anchor known = anchorByRoot.get(root);
        if (known != null && known.eccentricity() <= eccentricity) {
            return false;
        }
        anchorByRoot.put(root, new Anchor(source, eccentricity));
        return true;
    }

    int[] sources() {
        Set<Integer> first = new LinkedHashSet<>(alone);
        BitSet anchors = new BitSet();
        for (Anchor anchor : anchorByRoot.values()) {
            anchors.set(anchor.source());
        }
        first.removeIf(anchors::get);
        BitSet rest = (BitSet) together.clone();
        alone.forEach(rest::clear);
        return Stream.of(anchors.stream(), first.stream().mapToInt(Integer::intValue), rest.stream())
                .flatMapToInt(Function.identity())
                .toArray();
    }
}
