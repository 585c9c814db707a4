package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.DIRECTED;
import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.WEIGHTED;
import static dev.lockstep.formats.Texts.assertRefused;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.names;
import static dev.lockstep.formats.Texts.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GEXF, JSON and DOT. */
class DocumentsTest {
    static final String GEXF = """
            <?xml version="1.0" encoding="UTF-8"?>
            <gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz"><meta/>
            <graph defaultedgetype="directed"><attributes class="edge">
            <attribute id="0" title="km" type="long"><default>9</default></attribute></attributes>
            <nodes><node id="0" label="a"><viz:size value="2"/><nodes><node id="1" label="b"/></nodes></node>
            <node id="2" label="c"/></nodes><edges>
            <edge source="0" target="1" weight="2.0"><attvalues><attvalue for="0" value="7"/></attvalues></edge>
            <edge source="1" target="2" type="undirected"/></edges></graph></gexf>
            """;

    static final String DOT = """
            /* roads */ strict digraph "a map" {
              graph [rankdir=LR]; node [shape=box, label=<<b>x</b>>] size="4,4"
              a; b; c // named before they are used
              edge [weight=2]
              a:n -> {b c} -> "d" + "e" [color=red];
              subgraph cluster { edge [weight=3] b -> c }
              c -> a [weight="4.0"] lone
            }
            """;

    @Test
    void gexf() {
        assertThat(edges(GEXF, WEIGHTED.withDirected(true))).isEqualTo("a>b:2 b>c:1 c>b:1");
        assertThat(edges(GEXF, PLAIN.withWeightName("km"))).isEqualTo("a-b:7 b-c:9");
        assertRefused(GEXF, PLAIN.withWeightName("miles"), 7, "'km'");
        assertRefused(GEXF.replace("target=\"2\"", "target=\"3\""), 8, "no node has the id '3'");
        assertRefused(GEXF.replace("</gexf>", ""), 8, "truncated");
        assertRefused("<!DOCTYPE gexf [<!ENTITY e 'x'>]><gexf><graph>&e;</graph></gexf>", 1, "never expanded");
    }

    @Test
    void dot() {
        assertThat(edges(DOT, WEIGHTED.withDirected(true))).isEqualTo("a>b:2 a>c:2 b>c:3 b>de:2 c>a:4 c>de:2");
        assertThat(names(read(DOT).graph())).containsExactly("a", "b", "c", "de", "lone");
        assertThat(edges("graph{1--2--3, -4.5\nМосква--1}")).isEqualTo("-4.5-2 1-2 1-Москва 2-3");
        assertThat(edges("graph G\n{ a -- b [len=5] }", PLAIN.withWeightName("len")))
                .isEqualTo("a-b:5");
        assertThat(Texts.readAll("graph { a -- b }\ndigraph { c -> d }".getBytes(UTF_8), "in", PLAIN))
                .hasSize(2);
        assertRefused("graph { a -- b [label=5] }", WEIGHTED, 1, "'label'");
        assertRefused("graph {\na -> b }", 2, "'--'");
        assertRefused("graph {\nnew-york -- b }", 2, "quotation marks");
        assertRefused("graph {\na -- b\n", 2, "truncated");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'directed': true, 'graph': {'name': 'x'}, 'nodes': [{'id': 'a'}, {'id': 'b'}], 'links': [{'source': 'b', 'target': 'a', 'weight': 5.0, 'x': NaN}]}",
                "{'edges': [{'source': 'b', 'target': 'a', 'weight': 5, 'key': 0}], 'nodes': [{'id': 'a', 'at': [1, {}]}, {'id': 'b'}]}",
                "{'nodes': [{'name': 'a'}, {'name': 'b'}], 'links': [{'source': 1, 'target': 0, 'value': 5}]}",
                "{'nodes': [{'id': 'a'}, {'id': 'b'}], 'links': [{'source': 1, 'target': 0, 'weight': 5}]}",
                "{'data': [], 'elements': {'nodes': [{'data': {'id': 'a'}}, {'data': {'id': 'b'}}], 'edges': [{'data': {'source': 'b', 'target': 'a', 'weight': 5}}]}}",
                "{'graph': {'nodes': {'a': {}, 'b': {}}, 'edges': [{'source': 'b', 'target': 'a', 'metadata': {'weight': 5}}]}}",
                "{'directed': true, 'graph': [], 'nodes': [{'id': 'a'}, {'id': 'b'}], 'adjacency': [[], [{'id': 'a', 'weight': 5}]]}",
                "[{'from': 'b', 'to': 'a', 'value': 5}]",
                "[['b', 'a', 5]]",
                "{'a': {}, 'b': {'a': {'weight': 5}}}"
            })
    void everyDialectOfJsonGivesTheSameArc(String text) {
        assertThat(edges(text.replace('\'', '"'), WEIGHTED.withDirected(true))).isEqualTo("b>a:5");
    }

    @Test
    void json() {
        String grid =
                "{'directed': false, 'nodes': [{'id': [0, 0]}, {'id': [0, 1]}],\n'links': [{'source': [0, 0], 'target': [0, 1], 'km': 3}]}";
        assertThat(edges(grid, DIRECTED)).isEqualTo("(0, 0)>(0, 1) (0, 1)>(0, 0)");
        assertThat(edges(grid, PLAIN.withWeightName("km"))).isEqualTo("(0, 0)-(0, 1):3");
        assertRefused(grid, WEIGHTED, 2, "'km'");
        assertRefused(grid.replace("'target': [0, 1]", "'target': [1, 1]"), 2, "no node has the id '(1, 1)'");
        assertRefused(grid.substring(0, grid.length() - 1), 2, "truncated");
        assertRefused(grid + "\n" + grid, 3, "more JSON");
        assertRefused("{'nodes': [{'id': 1}, {'id': 2}], 'links': [{'source': 2, 'target': 3}]}", 1, "no node");
        assertRefused("{'x': [1, 2], 'y': [2, 3]}", 0, "no graph");
    }
}
