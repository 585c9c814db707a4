package example;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lockstep.Lockstep;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleTest {
    @Test
    void thePairsAreAMaximalMatchingOfTheOriginalGraph() {
        Graph<Integer, DefaultEdge> graph = NamedGraphGenerator.franklinGraph();
        Set<Integer> paired = new HashSet<>();
        try (Lockstep lockstep = Lockstep.open()) {
            for (List<Integer> pair : Example.pairUp(lockstep, graph)) {
                assertTrue(graph.containsEdge(pair.get(0), pair.get(1)));
                assertTrue(paired.add(pair.get(0)) && paired.add(pair.get(1)));
            }
        }
        for (DefaultEdge edge : graph.edgeSet()) {
            assertTrue(paired.contains(graph.getEdgeSource(edge)) || paired.contains(graph.getEdgeTarget(edge)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"picocli.CommandLine", "org.apache.spark.SparkConf"})
    void theLibraryDoesNotBring(String className) {
        assertThrows(ClassNotFoundException.class, () -> Class.forName(className));
    }
}
