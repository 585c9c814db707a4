package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lockstep.cli.internal.Cli;
import dev.lockstep.cli.internal.SmallJob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command gives one answer alone and in a batch, which {@code verify} accepts until any field of it changes. */
class EveryCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph info",
                "many info",
                "graph paths",
                "graph paths --directed --max-length 2",
                "many paths",
                "graph matching",
                "graph independent-set",
                "hypergraph independent-set --hypergraph",
                "graph linear-forest",
                "graph linear-forest --directed",
                "graph planar-subgraph",
                "graph girth",
                "graph girth --parity even --through c",
                "graph girth --directed --weighted",
                "graph girth --count --per-vertex",
                "many girth",
                "many girth --tally",
                "graph cycles",
                "graph cycles --length 4 --per-vertex",
                "graph cycles --find",
                "graph cycles --spectrum",
                "graph cycles --up-to 7",
                "graph cycles --length 6 --list",
                "graph cycles --list",
                "many cycles --list",
                "graph distances",
                "graph distances --directed --weighted",
                "graph diameter",
                "graph diameter --directed --weighted --per-vertex",
                "words superstring",
                "reads superstring",
                "reads superstring -k 4",
                "trapezoids trapezoid-forest"
            })
    void worksUnderBatchAndVerify(String inputAndQuestion) throws IOException {
        SmallJob job = SmallJob.of(folder, inputAndQuestion + " --verify");
        Path input = job.input();
        List<Object> line = new ArrayList<>(job.line());
        List<JsonNode> alone = Cli.run(line.toArray()).ok().records();
        line.add(0, "batch");
        Cli batch = Cli.run(line.toArray()).ok();

        assertThat(results(batch.records())).isNotEmpty().isEqualTo(results(alone));
        Cli.pipe(batch.out(), "verify", "--device=cpu", input, "-").ok();
        for (Map.Entry<String, JsonNode> field : alone.get(0).get("result").properties()) {
            List<JsonNode> records = batch.records();
            spoil((ObjectNode) records.get(0).get("result"), field.getKey());
            String spoilt =
                    String.join("\n", records.stream().map(String::valueOf).toList());
            Cli verdict = Cli.pipe(spoilt, "verify", "--device=cpu", input, "-");

            assertThat(verdict.exitCode()).as(spoilt + verdict.err()).isIn(1, 3);
            assertThat(verdict.err()).doesNotContain("internal error");
        }
    }

    private static List<JsonNode> results(List<JsonNode> records) {
        return records.stream().map(record -> record.get("result")).toList();
    }

    private static void spoil(ObjectNode result, String field) {
        JsonNode value = result.get(field);
        if (value instanceof ArrayNode list && !list.isEmpty()) {
            list.remove(list.size() - 1);
        } else if (value instanceof ObjectNode object && !object.isEmpty()) {
            spoil(object, object.fieldNames().next());
        } else if (value.isTextual()) {
            result.put(field, value.asText().substring(1));
        } else if (value.isBoolean()) {
            result.put(field, !value.asBoolean());
        } else {
            result.put(field, value.asLong() + 1);
        }
    }
}
