package dev.lockstep.questions.internal.paths;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.paths.PathSet;
import dev.lockstep.paths.internal.PathAssembler;
import dev.lockstep.questions.internal.records.Json;
import dev.lockstep.questions.internal.records.SavedJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the path set that {@code --extend} names: what {@code paths} or {@code matching} wrote, or a list of edges. */
final class PathSetFile {
    /** A name as {@link VertexNames#quoted} writes it, with any separators before it. */
    private static final Pattern NAME = Pattern.compile("\\G[\\s,;]*+(?:\"((?:[^\"]++|\"\")*+)\"|([^\\s,;\"]++)|(\"))");

    private final Input input;
    private final Graph graph;
    private final PathAssembler assembler;

    private PathSetFile(Input input, Graph graph, int maxLength) {
        this.input = input;
        this.graph = graph;
        this.assembler = new PathAssembler(graph, maxLength);
    }

    /** Reads the input, and closes it. */
    static PathSet read(Input input, Graph graph, int maxLength) {
        try (input) {
            PathSetFile reader = new PathSetFile(input, graph, maxLength);
            if (new String(input.head(), StandardCharsets.UTF_8).matches("(?s)\\s*\\{\\s*\".*")) {
                reader.readRecord();
            } else {
                reader.readLines();
            }
            return reader.assembler.paths();
        }
    }

    private void readLines() {
        Lines lines = input.lines();
        while (lines.nextContent("#%")) {
            List<String> names = new ArrayList<>();
            for (Matcher name = NAME.matcher(lines.text()); name.find(); ) {
                if (name.group(3) != null) {
                    throw lines.fault("a quoted name is not closed");
                }
                names.add(name.group(1) != null ? name.group(1).replace("\"\"", "\"") : name.group(2));
            }
            if (names.size() == 1 && lines.text().replace(names.get(0), "").matches(".*[,;].*")) {
                throw lines.fault("the edge at " + Input.quote(names.get(0)) + " has an empty cell for its other end");
            }
            add(names, lines.number());
        }
    }

    private void readRecord() {
        try (JsonParser parser = Json.parser(input.stream())) {
            parser.nextToken();
            SavedJson record = SavedJson.read(parser, input.name());
            SavedJson result = record.has("result") ? record.get("result") : record;
            for (SavedJson path :
                    result.get(result.has("pairs") ? "pairs" : "paths").asList()) {
                add(path.asList().stream().map(SavedJson::asString).toList(), record.line());
            }
            if (parser.nextToken() != null) {
                throw input.fault(
                        parser.currentTokenLocation().getLineNr(), "a second record follows; --extend takes one");
            }
        } catch (JsonProcessingException malformed) {
            long line = malformed.getLocation() == null
                    ? 0
                    : malformed.getLocation().getLineNr();
            throw input.fault(line, "the JSON is malformed or cut short");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private void add(List<String> names, long line) {
        int previous = -1;
        for (int i = 0; i < names.size(); i++) {
            int vertex = graph.vertex(names.get(i)).orElse(-1);
            if (vertex < 0) {
                String edge = names.size() == 1
                        ? ""
                        : " for the edge "
                                + Input.quote(names.get(Math.max(0, i - 1)) + " - " + names.get(Math.max(1, i)));
                throw input.fault(line, "the graph has no vertex " + Input.quote(names.get(i)) + edge);
            }
            String refusal = previous < 0 ? null : assembler.add(previous, vertex);
            if (refusal != null) {
                throw input.fault(line, refusal);
            }
            previous = vertex;
        }
    }
}
