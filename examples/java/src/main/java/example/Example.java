package example;

import dev.lockstep.Lockstep;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.Graphs;
import dev.lockstep.jgrapht.JGraphTAdapter;
import dev.lockstep.paths.PathSet;
import java.nio.file.Path;
import java.util.List;
import org.jgrapht.generate.NamedGraphGenerator;

/** Runs Lockstep on a graph from a file, and on one from JGraphT. */
public final class Example {
    private Example() {}

    public static void main(String[] arguments) {
        try (Lockstep lockstep = Lockstep.open()) {
            Graph graph = Graphs.read(Path.of(arguments[0]));
            PathSet paths = lockstep.maximalPathSet(graph);
            lockstep.verify(graph, paths);
            System.out.println(paths.size() + " edges in paths, on " + lockstep.lastRun().device());

            System.out.println("Pairs: " + pairUp(lockstep, NamedGraphGenerator.heawoodGraph()));
        }
    }

    /** Returns a maximal matching, in the graph's own vertices. */
    static <V> List<List<V>> pairUp(Lockstep lockstep, org.jgrapht.Graph<V, ?> source) {
        JGraphTAdapter<V> adapter = JGraphTAdapter.of(source);
        return lockstep.maximalMatching(adapter.graph()).pairs().stream()
                .map(adapter::vertices)
                .toList();
    }
}
