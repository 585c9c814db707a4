package dev.lockstep.questions.internal.records;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.Graph;
import java.io.IOException;
import java.io.Writer;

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
    public static void writeLine(Writer out, Graph graph, int... vertices) throws IOException {
        for (int i = 0; i < vertices.length; i++) {
            if (i > 0) {
                out.write(' ');
            }
            out.write(quoted(graph.name(vertices[i])));
        }
        out.write('\n');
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
