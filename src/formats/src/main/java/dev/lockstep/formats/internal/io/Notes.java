package dev.lockstep.formats.internal.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Remarks that wait to be shown to the user. Several threads may add them. */
final class Notes {
    private final List<String> waiting = new ArrayList<>();
    private final Set<String> topics = new HashSet<>();

    synchronized void add(String note) {
        waiting.add(note);
    }

    /** Returns true only the first time that a topic comes up. */
    synchronized boolean isNew(String topic) {
        return topics.add(topic);
    }

    synchronized List<String> take() {
        List<String> taken = List.copyOf(waiting);
        waiting.clear();
        return taken;
    }
}
