package dev.lockstep.formats.internal.read;

import dev.lockstep.formats.internal.io.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The vertices of a format that declares each by an id, before or after the edges that use it. */
final class Nodes {
    /** How deep the elements of GraphML and the lists of GML may nest. */
    static final int MAX_NESTING = 100;

    private final Input input;
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Map<String, Long> undeclared = new LinkedHashMap<>();

    Nodes(Input input) {
        this.input = input;
    }

    int declare(String id, long line) {
        Integer known = vertices.get(id);
        if (known == null) {
            return add(id);
        }
        if (undeclared.remove(id) == null) {
            throw input.fault(line, "a second node has the id " + Input.quote(id));
        }
        return known;
    }

    int use(String id, long line) {
        Integer known = vertices.get(id);
        if (known != null) {
            return known;
        }
        undeclared.put(id, line);
        return add(id);
    }

    /** Returns each vertex's id, once all have been declared. */
    List<String> ids() {
        if (!undeclared.isEmpty()) {
            Map.Entry<String, Long> first = undeclared.entrySet().iterator().next();
            throw input.fault(first.getValue(), "no node has the id " + Input.quote(first.getKey()));
        }
        return ids;
    }

    private int add(String id) {
        vertices.put(id, ids.size());
        ids.add(id);
        return ids.size() - 1;
    }
}
