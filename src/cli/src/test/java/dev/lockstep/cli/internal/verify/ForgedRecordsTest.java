package dev.lockstep.cli.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lockstep.cli.internal.Cli;
import dev.lockstep.cli.internal.SmallJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every value of every command's result, at any depth, is deleted, replaced and added to. None of that may pass. */
@Tag("slow")
class ForgedRecordsTest {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph info",
                "graph paths",
                "graph matching",
                "graph independent-set",
                "hypergraph independent-set --hypergraph",
                "graph linear-forest",
                "star paths --algorithm large",
                "graph independent-set --algorithm large --cover",
                "graph planar-subgraph",
                "tree planar-subgraph",
                "graph girth --count --per-vertex",
                "graph girth --weighted",
                "tree girth --count --per-vertex",
                "many girth --tally",
                "graph cycles --per-vertex",
                "graph cycles --find",
                "graph cycles --list",
                "graph cycles --up-to 7",
                "code cycles --ace",
                "tree cycles --spectrum",
                "tree cycles --find",
                "tree cycles --list",
                "graph distances --weighted",
                "decimals distances --weighted",
                "decimals girth --weighted --per-vertex",
                "decimals info --weighted",
                "tree distances",
                "tree distances --summary",
                "graph diameter --weighted --per-vertex",
                "tree diameter --directed",
                "words superstring",
                "reads superstring -k 4",
                "reads superstring -k 4 --min-count 2",
                "trapezoids trapezoid-forest"
            })
    void noForgeryPasses(String inputAndQuestion) throws IOException {
        SmallJob job = SmallJob.of(folder, inputAndQuestion);
        Path input = job.input();
        ObjectNode record = (ObjectNode) Cli.run(job.line().toArray()).json();
        verify(record, input).ok();

        JsonNode result = record.get("result");
        List<JsonNode> accepted = new ArrayList<>();
        for (JsonNode forged : forgeries(result)) {
            Cli verdict = verify(record.set("result", forged), input);
            assertThat(verdict.err()).as(forged.toString()).doesNotContain("internal error");
            boolean weakerBound = result.path("lowerBound").asLong() > 0
                    && forged.path("lowerBound").equals(JSON.numberNode(0));
            if (verdict.exitCode() != 1 && verdict.exitCode() != 3 && !weakerBound) {
                accepted.add(forged);
            }
        }
        assertThat(accepted).as(result.toString()).isEmpty();
    }

    @Test
    void onlyASummaryMayLackALongHistogram() throws IOException {
        Path path = Files.writeString(
                folder.resolve("path"), Cli.run("generate", "path", 150).out());
        ObjectNode record =
                (ObjectNode) Cli.run("distances", "--json", "--summary", path).json();
        verify(record, path).ok();
        verify(record.put("summary", false), path).failed(1, "histogram");
        verify(record.without("summary"), path).failed(1, "histogram");
    }

    @Test
    void aRecordAnswersTheQuestionThatItStates() throws IOException {
        Path graph = Files.writeString(folder.resolve("graph"), "a b\nb c\nc a\nc d\nd a\n");
        Cli.pipe(Cli.run("girth", "--json", graph).out(), "verify", "girth", "--tally", graph, "-")
                .failed(1, "--tally");
        String one = Cli.run("cycles", "--json", "--find", graph).out().replace("null", "2");
        Cli.pipe(one, "verify", "cycles", graph, "-").failed(1, "the list has 1");
    }

    private static Cli verify(JsonNode record, Path input) {
        return Cli.pipe(record.toString(), "verify", "--device=cpu", input, "-");
    }

    private static List<JsonNode> forgeries(JsonNode value) {
        List<JsonNode> forged = new ArrayList<>(List.of(JSON.nullNode(), JSON.numberNode(0)));
        if (value instanceof ObjectNode object) {
            forged.add(JSON.objectNode());
            forged.add(object.deepCopy().put("99", 0));
            for (Map.Entry<String, JsonNode> field : object.properties()) {
                forged.add(object.deepCopy().without(field.getKey()));
                forgeries(field.getValue())
                        .forEach(part -> forged.add(object.deepCopy().set(field.getKey(), part)));
            }
        } else if (value instanceof ArrayNode list) {
            forged.add(JSON.arrayNode());
            forged.add(list.deepCopy().add(JSON.arrayNode()));
            if (!list.isEmpty()) {
                forged.add(list.deepCopy().add(list.get(0)));
                for (JsonNode part : forgeries(list.get(0))) {
                    ArrayNode changed = list.deepCopy();
                    changed.set(0, part);
                    forged.add(changed);
                }
            }
        } else if (value.isTextual()) {
            forged.add(JSON.textNode(""));
        } else if (value.isBoolean()) {
            forged.add(JSON.textNode("true"));
        } else {
            forged.add(JSON.numberNode(-1));
            forged.add(JSON.numberNode(value.asLong() + 1));
        }
        forged.removeIf(value::equals);
        return forged;
    }
}
