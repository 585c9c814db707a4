import dev.lockstep.core.Graph;
import dev.lockstep.formats.Graphs;
import dev.lockstep.primitives.Primitives;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.nio.file.Path;

/**
 * The connected components of a graph, by hooking and pointer jumping on a CRCW PRAM. Every tree joins another within
 * two rounds, so there are O(log n) rounds. Its argument is a graph file, in any format that Lockstep reads.
 */
public class Components {
    public static void run(Machine machine, String[] args) {
        Graph input = args.length > 0 ? Graphs.read(Path.of(args[0])) : islands();
        DeviceGraph graph = DeviceGraph.upload(machine, input);
        int n = graph.vertices();
        Ints parent = machine.ints(n);
        Ints changed = machine.ints(1);

        ComponentsSteps.start(machine, n, parent);
        do {
            machine.round();
            changed.write(0, 0);
            try (Scope scope = machine.scope()) { // It frees each round's buffers.
                Ints root = machine.ints(n);
                ComponentsSteps.copy(machine, n, parent, root);
                ComponentsSteps.hook(machine, n, graph, root, parent, changed);
                Primitives.jumpToRoots(machine, parent);
            }
        } while (changed.get(0) != 0);
        machine.endRounds();

        Ints marks = machine.ints(n);
        ComponentsSteps.markRoots(machine, n, parent, marks);
        int[] roots = Primitives.compact(machine, marks).toArray();
        System.out.println("Components: " + roots.length);
        for (int i = 0; i < Math.min(10, roots.length); i++) {
            System.out.println("  the one of " + input.name(roots[i]));
        }
    }

    private static Graph islands() {
        return Graph.undirected()
                .edge("Palermo", "Messina")
                .edge("Catania", "Siracusa")
                .edge("Siracusa", "Messina")
                .edge("Cagliari", "Olbia")
                .edge("Ajaccio", "Bastia")
                .build();
    }
}
