package dev.lockstep.questions.internal.trapezoids;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.formats.TrapezoidDiagrams.Layout;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.trapezoids.DiagramReader;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.input.Inputs;
import dev.lockstep.questions.internal.input.Source;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.VertexNames;
import dev.lockstep.trapezoids.TrapezoidForest;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find a spanning forest of a trapezoid, interval or permutation graph.")
public final class TrapezoidForestQuestion extends Question<TrapezoidDiagram, TrapezoidForest> {
    @Option(
            names = "--format",
            paramLabel = "F",
            description = "trapezoids, intervals, bed, gff, permutation or corners (default: recognised).")
    private Layout layout = Layout.AUTO;

    @Option(
            names = "--columns",
            paramLabel = "[NAME,]L,R",
            description = "An interval's columns, or [NAME,]A,B,C,D for a trapezoid's, by title or by position from 1.")
    private @Nullable String columns;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The input's text encoding.")
    private @Nullable Charset encoding;

    @Override
    protected void validate() {
        try {
            DiagramReader.requireColumns(layout, chosenColumns());
        } catch (IllegalArgumentException e) {
            throw new UsageException("--columns: " + e.getMessage());
        }
    }

    private List<String> chosenColumns() {
        return columns == null ? List.of() : List.of(columns.split(",", -1));
    }

    @Override
    public Inputs<TrapezoidDiagram> read(Source source) {
        return Inputs.one(() -> {
            try (Input input = source.open(encoding)) {
                return DiagramReader.read(input, layout, chosenColumns(), source.notes());
            }
        });
    }

    @Override
    public Optional<String> randomInput(int n, Random random) {
        return Optional.of(RandomTrapezoids.text(n, random));
    }

    @Override
    public List<Example> examples() {
        return List.of(new Example("1 3 1 3\n2 4 2 4\n", List.of()));
    }

    /** The graph's edges are never built, so their number is not known. */
    @Override
    public void writeSize(TrapezoidDiagram diagram, JsonGenerator json) throws IOException {
        json.writeNumberField("vertices", diagram.size());
        json.writeNullField("edges");
    }

    @Override
    public String describe(TrapezoidDiagram diagram) {
        return Plurals.count(diagram.size(), "trapezoid");
    }

    @Override
    public TrapezoidForest solve(Lockstep lockstep, TrapezoidDiagram diagram) {
        return lockstep.spanningForest(diagram);
    }

    @Override
    public void check(Lockstep lockstep, TrapezoidDiagram diagram, TrapezoidForest forest) {
        lockstep.verify(diagram, forest);
    }

    @Override
    protected void writeJson(TrapezoidDiagram diagram, TrapezoidForest forest, JsonGenerator json) throws IOException {
        json.writeNumberField("components", forest.componentCount());
        if (summaryOnly()) {
            return;
        }
        json.writeArrayFieldStart("forest");
        for (int edge = 0; edge < forest.edgeCount(); edge++) {
            int[] ends = forest.edge(edge);
            json.writeArray(new String[] {diagram.name(ends[0]), diagram.name(ends[1])}, 0, 2);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("component");
        for (int trapezoid = 0; trapezoid < diagram.size(); trapezoid++) {
            json.writeNumberField(diagram.name(trapezoid), forest.component(trapezoid) + 1);
        }
        json.writeEndObject();
    }

    @Override
    protected void writeText(TrapezoidDiagram diagram, TrapezoidForest forest, Text out) throws IOException {
        out.add("# forest\n");
        for (int edge = 0; edge < forest.edgeCount(); edge++) {
            int[] ends = forest.edge(edge);
            out.add(VertexNames.quoted(diagram.name(ends[0])) + " " + VertexNames.quoted(diagram.name(ends[1])) + "\n");
        }
        out.add("# trapezoid component\n");
        for (int trapezoid = 0; trapezoid < diagram.size(); trapezoid++) {
            out.add(VertexNames.quoted(diagram.name(trapezoid)) + " " + (forest.component(trapezoid) + 1) + "\n");
        }
    }

    @Override
    protected String summary(TrapezoidDiagram diagram, TrapezoidForest forest) {
        return Plurals.count(forest.componentCount(), "component") + ", "
                + Plurals.count(forest.edgeCount(), "forest edge");
    }

    @Override
    protected TrapezoidForest parse(TrapezoidDiagram diagram, SavedJson result) {
        Object2IntMap<String> numbers = new Object2IntOpenHashMap<>(diagram.size());
        for (int trapezoid = 0; trapezoid < diagram.size(); trapezoid++) {
            numbers.put(diagram.name(trapezoid), trapezoid);
        }
        List<SavedJson> edges = result.get("forest").asList();
        int[] ends = new int[2 * edges.size()];
        for (int edge = 0; edge < edges.size(); edge++) {
            List<SavedJson> pair = edges.get(edge).asList();
            if (pair.size() != 2) {
                throw edges.get(edge).bad("should be a pair");
            }
            ends[2 * edge] = number(numbers, pair.get(0).asString());
            ends[2 * edge + 1] = number(numbers, pair.get(1).asString());
        }
        SavedJson components = result.get("component");
        int[] component = new int[diagram.size()];
        for (String name : components.fieldNames()) {
            component[number(numbers, name)] = components.get(name).asInt();
        }
        // A trapezoid that was left out ends at -1, which the checker refuses.
        for (int trapezoid = 0; trapezoid < component.length; trapezoid++) {
            component[trapezoid]--;
        }
        return TrapezoidForest.of(ends, component);
    }

    @Override
    protected String draw(Painter painter, TrapezoidDiagram diagram, TrapezoidForest forest) {
        return painter.trapezoids(
                diagram, forest, "Spanning forest of " + describe(diagram) + ": " + summary(diagram, forest));
    }

    private static int number(Object2IntMap<String> numbers, String name) {
        int number = numbers.getOrDefault(name, -1);
        if (number < 0) {
            throw new CheckFailedException("the diagram has no trapezoid " + Input.quote(name));
        }
        return number;
    }
}
