package dev.lockstep.questions.internal.records;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.paths.internal.PathList;
import java.io.IOException;
import java.util.List;

/** Writes lists of vertices by name. */
public final class VertexNames {
    private VertexNames() {}

    /** Writes a JSON array. */
    public static void write(JsonGenerator json, Graph graph, int... vertices) throws IOException {
        json.writeStartArray();
        for (int vertex : vertices) {
            json.writeString(graph.name(vertex));
        }
        json.writeEndArray();
    }

    /** Writes a line of names with spaces between them. */
    public static void writeLine(Text out, Graph graph, int... vertices) throws IOException {
        writeLine(out, CsrGraph.of(graph).names(), vertices, 0, vertices.length);
    }

    /** Writes a line for each list. */
    public static void writeLines(Text out, Graph graph, List<int[]> lists) throws IOException {
        Names names = CsrGraph.of(graph).names();
        PathList flat = PathList.copyOf(lists);
        int[] starts = flat.starts();
        for (int list = 0; list < flat.size(); list++) {
            writeLine(out, names, flat.vertices(), starts[list], starts[list + 1]);
        }
    }

    /** Writes a line for each vertex. */
    public static void writeColumn(Text out, Graph graph, int[] vertices) throws IOException {
        Names names = CsrGraph.of(graph).names();
        for (int i = 0; i < vertices.length; i++) {
            writeLine(out, names, vertices, i, i + 1);
        }
    }

    private static void writeLine(Text out, Names names, int[] vertices, int from, int to) throws IOException {
        for (int i = from; i < to; i++) {
            if (i > from) {
                out.add(' ');
            }
            long number = names.number(vertices[i]);
            if (number >= 0) {
                out.number(number);
            } else {
                out.add(quoted(names.name(vertices[i])));
            }
        }
        out.add('\n');
    }

    /** Quotes a name, as CSV does, if it would not otherwise be read as one word. */
    public static String quoted(String name) {
        boolean plain = !name.isEmpty() && name.charAt(0) != '#' && name.charAt(0) != '%';
        for (int i = 0; plain && i < name.length(); i++) {
            char c = name.charAt(i);
            plain = c > ' ' && c != '"' && c != ',' && c != ';';
        }
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
