package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.io.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The vertices of a format that declares each by an id, before or after the edges that use it. */
public final class Nodes {
    /** How deep the parts of any document may nest. */
    public static final int MAX_NESTING = 100;

    private final Input input;
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Map<Integer, String> labels = new HashMap<>();
    private final Map<String, Long> undeclared = new LinkedHashMap<>();

    public Nodes(Input input) {
        this.input = input;
    }

    public int declare(String id, long line) {
        Integer known = vertices.get(id);
        if (known == null) {
            return add(id);
        }
        if (undeclared.remove(id) == null) {
            throw input.fault(line, "a second node has the id " + Input.quote(id));
        }
        return known;
    }

    public int use(String id, long line) {
        Integer known = vertices.get(id);
        if (known != null) {
            return known;
        }
        undeclared.put(id, line);
        return add(id);
    }

    /** Gives a vertex a name to be shown by. */
    public void label(int vertex, String label) {
        labels.put(vertex, label);
    }

    /** Builds the graph. Vertices are named by their labels if those differ, and otherwise by their ids. */
    public ReadResult finish(Edges edges, Format format) {
        List<String> names = new ArrayList<>(ids());
        labels.forEach(names::set);
        if (!labels.isEmpty() && new HashSet<>(names).size() < names.size()) {
            input.note(0, "the labels are not unique, so vertices are named by their ids");
            names = ids;
        }
        return edges.finish(format, names.size(), Names.listed(names));
    }

    /** Returns each vertex's id, once all have been declared. */
    private List<String> ids() {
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
