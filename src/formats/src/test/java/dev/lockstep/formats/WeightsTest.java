package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.WEIGHTED;
import static dev.lockstep.formats.Texts.assertRefused;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.read;
import static dev.lockstep.formats.Texts.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.core.Graph;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
    private static final ReadOptions DECIMAL = WEIGHTED.withDecimalWeights(true).withZeroWeights(true);
    private static final String MIXED = "1 2 0.5\n2 3 1.25\n3 4 0\n4 5 30\n";
    private static final String MIXED_EDGES = "1-2:0.5 2-3:1.25 3-4:0 4-5:30";

    @ParameterizedTest
    @ValueSource(
            strings = {
                MIXED,
                "1 2 .5\n2 3 +125E-2\n3 4 -0.0\n4 5 3e1\n",
                "1 2 5.000000000000000000e-01\n2 3 1.250000000000000000e+00\n3 4 0.0e+00\n4 5 3.0e+01\n",
                "from;to;cost\n1;2;0,5\n2;3;1,250\n3;4;0\n4;5;30\n",
                "1 2 {'weight': np.float64(0.5)}\n2 3 {'weight': '1.25'}\n3 4 {'weight': 0}\n4 5 {'weight': 30.}\n",
                "p sp 5 4\na 1 2 0.5\na 2 3 1.25\na 3 4 0\na 4 5 30\n",
                "*Vertices 5\n*Edges\n1 2 0.5000\n2 3 1.2500\n3 4 0.0000\n4 5 30.0000\n"
            })
    void everySpellingIsExact(String text) {
        assertThat(edges(text, DECIMAL)).isEqualTo(MIXED_EDGES);
        assertThat(read(text, DECIMAL).graph().weightScale()).isEqualTo(2);
    }

    @Test
    void threadsAgreeOnOneScale() {
        Random random = new Random(5);
        StringBuilder text = new StringBuilder();
        BigDecimal[] weights = new BigDecimal[120_000];
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] = BigDecimal.valueOf(random.nextInt(100_000), random.nextInt(1 + edge / 20_000));
            text.append(edge + " " + (edge + 1) + " " + weights[edge] + "\n");
        }
        Graph graph = read(text.toString(), DECIMAL.withThreads(3)).graph();
        for (int edge = 0; edge < weights.length; edge++) {
            assertThat(graph.decimal(graph.weight(edge + 1, edge))).isEqualByComparingTo(weights[edge]);
        }
    }

    @Test
    void droppedEdgesLeaveTheScaleAlone() {
        Graph graph = read("a b 20\nb a 20.5\nb b 1e-40\nb c 3\n", DECIMAL).graph();
        assertThat(graph.weightScale()).isZero();
        assertThat(graph.weight(0, 1)).isEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-0.5", "-3", "nan", "inf", "1.2.3", "1e999999999", "1e30", "1,250", "."})
    void otherValuesAreRefusedByLine(String weight) {
        assertRefused("1 2 0.5\n2 3 " + weight + "\n", DECIMAL, 2, "the weight '" + weight + "'");
    }

    @Test
    void decimalCommasAfterNamesSeparateNothing() {
        assertThat(edges("a b 0,5\nb c 2,5\n", DECIMAL)).isEqualTo("a-b:0.5 b-c:2.5");
    }

    @Test
    void aPointAmongDecimalCommasMaySeparateThousands() {
        assertRefused("from;to;km\na;b;0,5\nb;c;1.250\n", DECIMAL, 3, "ambiguous");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.30000000000000004", "1.000000000000000056e-01", "1e-300"})
    void whatCannotBeExactNamesARoundingThatWorks(String weight) {
        String text = "a b 812.5\nb c " + weight + "\nc d 7\n";
        assertRefused(text, DECIMAL, 2, "--decimals");
        String advice = catchThrowable(() -> read(text, DECIMAL)).getMessage();
        int places = Integer.parseInt(advice.replaceAll(".*--decimals (\\d+).*", "$1"));
        LoadedGraph rounded = read(text, DECIMAL.withWeightsRounded(places));
        assertThat(places).isGreaterThan(10);
        assertThat(rounded.notes()).singleElement().asString().contains("rounded 1 weight to " + places);
    }

    @Test
    void roundingIsToTheEvenDigitAndCountsZeros() {
        LoadedGraph rounded = read("a b 0.25\nb c 0.35\nc d 0.04\nd e 1.5\n", DECIMAL.withWeightsRounded(1));
        assertThat(edges(rounded.graph())).isEqualTo("a-b:0.2 b-c:0.4 c-d:0 d-e:1.5");
        assertThat(rounded.notes()).singleElement().asString().contains("3 weights", "1 of them to 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,weight,km\na,b,9,0.5\nb,c,9,2\n",
                "km,here,there\n0.5,a,b\n2,b,c\n",
                "a b {'weight': 9, 'km': 0.5}\nb c {'km': 2}\n",
                "graph [ node [ id 1 label \"a\" ] node [ id 2 label \"b\" ] node [ id 3 label \"c\" ]\n"
                        + "edge [ source 1 target 2 weight 9 km 0.5 ] edge [ source 2 target 3 km 2 ] ]",
                "<graphml><key id='n' for='node' attr.name='km'><default>7</default></key>"
                        + "<key id='e' for='edge' attr.name='km'><default>2</default></key>"
                        + "<graph><node id='a'/><node id='b'/><node id='c'/>"
                        + "<edge source='a' target='b'><data key='e'>0.5</data></edge>"
                        + "<edge source='b' target='c'/></graph></graphml>"
            })
    void anyColumnOrAttributeCanBeTheWeight(String text) {
        assertThat(edges(text, DECIMAL.withWeightName("km"))).isEqualTo("a-b:0.5 b-c:2");
        assertThatThrownBy(() -> read(text, DECIMAL.withWeightName("miles"))).hasMessageContaining("miles");
    }

    @Test
    void aNameMustMeanSomething() {
        assertThat(edges("1 2 9 4\n2 3 9 6\n", DECIMAL.withWeightName("4"))).isEqualTo("1-2:4 2-3:6");
        assertRefused("p sp 2 1\na 1 2 3\n", DECIMAL.withWeightName("time"), 0, "no column or attribute 'time'");
        assertRefused("1 2 9\n2 3 9\n", DECIMAL.withWeightName("2").withColumns(List.of("1", "2")), 0, "of vertices");
    }

    @Test
    void aKeyForNodesCountsOnlyWhereAnEdgeUsesItAlone() {
        String nodeKey = "<graphml><key id='w' for='node' attr.name='weight'><default>7</default></key>";
        String graph = "<graph><node id='a'/><node id='b'/><edge source='a' target='b'>%s</edge></graph></graphml>";
        String used = graph.formatted("<data key='w'>2</data>");
        assertThat(edges(nodeKey + used, WEIGHTED)).isEqualTo("a-b:2");
        assertRefused(nodeKey + graph.formatted(""), WEIGHTED, 1, "no attribute named weight");
        assertRefused(nodeKey + "<key id='w' for='edge' attr.name='year'/>" + used, WEIGHTED, 1, "among 'year'");
    }

    @ParameterizedTest
    @EnumSource(names = {"EDGE_LIST", "CSV", "TSV", "MATRIX_MARKET", "DIMACS", "GRAPHML", "GML", "PAJEK", "BINARY"})
    void decimalsAndZerosComeBack(Format format) {
        byte[] bytes = written(read(MIXED, DECIMAL).graph(), format);
        assertThat(edges(read(bytes, DECIMAL).graph())).isEqualTo(MIXED_EDGES);
        assertThat(edges(read(bytes, DECIMAL.withWeightsRounded(1)).graph())).isEqualTo("1-2:0.5 2-3:1.2 3-4:0 4-5:30");
        assertThatThrownBy(() -> read(bytes, WEIGHTED)).hasMessageContaining("withDecimalWeights");
    }

    @Test
    void onlyDecimalsAndZerosNeedTheSecondBinaryVersion() {
        assertThat(written(read("a b 2.0\n", DECIMAL).graph(), Format.BINARY)[8])
                .isEqualTo((byte) 1);
        assertThat(written(read("a b 0\n", DECIMAL).graph(), Format.BINARY)[8]).isEqualTo((byte) 2);
        assertThatThrownBy(() -> written(read(MIXED, DECIMAL).graph(), Format.METIS))
                .hasMessageContaining("cannot hold decimal weights");
    }

    /** Users keep such files. Never write this one again. */
    @Test
    void aStoredBinaryGraphOfVersionTwoOpens() throws URISyntaxException {
        Path file = Path.of(WeightsTest.class.getResource("version-2.lsg").toURI());
        assertThat(edges(Graphs.read(file, DECIMAL))).isEqualTo(MIXED_EDGES);
    }
}
