import it.unimi.dsi.webgraph.ArrayListMutableGraph;
import it.unimi.dsi.webgraph.ImmutableGraph;
import it.unimi.dsi.webgraph.algo.SumSweepDirectedDiameterRadius;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the diameter that WebGraph's ExactSumSweep finds in a digraph in ECL's format, and its one thread's CPU seconds. */
final class WebGraphDiameter {
    private WebGraphDiameter() {}

    public static void main(String[] arguments) throws IOException {
        ImmutableGraph graph = read(Path.of(arguments[0]));
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        int diameter = diameter(graph);
        long nanos = threads.getCurrentThreadCpuTime() - start;
        System.out.println("diameter " + diameter + " seconds " + (double) nanos / 1e9);
    }

    private static int diameter(ImmutableGraph graph) {
        SumSweepDirectedDiameterRadius sweep = new SumSweepDirectedDiameterRadius(
                graph, SumSweepDirectedDiameterRadius.OutputLevel.DIAMETER, null, null);
        sweep.compute();
        return sweep.getDiameter();
    }

    /** Keeps the graph uncompressed, which is its quickest form. */
    private static ImmutableGraph read(Path file) throws IOException {
        IntBuffer cells = ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.nativeOrder())
                .asIntBuffer();
        int vertices = cells.get(0);
        int[][] arcs = new int[cells.get(1)][];
        for (int tail = 0; tail < vertices; tail++) {
            for (int arc = cells.get(2 + tail); arc < cells.get(3 + tail); arc++) {
                arcs[arc] = new int[] {tail, cells.get(3 + vertices + arc)};
            }
        }
        return new ArrayListMutableGraph(vertices, arcs).immutableView();
    }
}
