package dev.lockstep.primitives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each published primitive against a plain loop, on every machine and under every model. */
class PrimitivesTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 77})
    void scanSortAndCompaction(int n) {
        int[] items = new Random(n).ints(n, -9, 9).toArray();
        long[] wide = Arrays.stream(items).asLongStream().toArray();
        int[] before = IntStream.rangeClosed(0, n)
                .map(i -> Arrays.stream(items, 0, i).sum())
                .toArray();

        assertEverywhere(Arrays.copyOf(before, n), machine -> {
            Ints cells = writable(machine, items);
            assertThat(Primitives.scan(machine, cells)).isEqualTo(before[n]);
            assertThat(Primitives.scan(machine, writable(machine, wide))).isEqualTo(before[n]);
            return cells;
        });
        assertEverywhere(
                Arrays.stream(items).filter(item -> item >= 0).toArray(),
                machine -> Primitives.compact(machine, machine.upload(items)));
        for (int bits : new int[] {3, 64}) {
            Comparator<Integer> byKey = (a, b) -> Long.compareUnsigned(wide[a] << -bits, wide[b] << -bits);
            assertEverywhere(
                    IntStream.range(0, n).boxed().sorted(byKey).mapToInt(i -> i).toArray(), machine -> {
                        Ints values = writable(machine, IntStream.range(0, n).toArray());
                        Primitives.sort(machine, writable(machine, wide), values, bits);
                        return values;
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 65})
    void jumpingAndRanking(int n) {
        Random random = new Random(n);
        List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(order, random);
        int[] parent = new int[n];
        int[] root = new int[n];
        int[] depth = new int[n];
        int[] next = new int[n];
        int[] rank = new int[n];
        for (int i = 0; i < n; i++) {
            int v = order.get(i);
            boolean first = i % 50 == 0;
            parent[v] = first ? v : order.get(Math.max(0, i - 1 - random.nextInt(2)));
            root[v] = first ? v : root[parent[v]];
            depth[v] = first ? 0 : depth[parent[v]] + 1;
            next[v] = first ? -1 : order.get(i - 1);
            rank[v] = i % 50;
        }

        assertEverywhere(depth, machine -> {
            Ints pointers = writable(machine, parent);
            Ints depths = Primitives.jumpToRoots(machine, pointers);
            assertThat(pointers.toArray()).isEqualTo(root);
            return depths;
        });
        assertEverywhere(rank, machine -> Primitives.rankLists(machine, machine.upload(next)));
    }

    @Test
    void searchFollowsArcsForwards() {
        for (Graph graph : List.of(
                TestGraphs.of(1),
                TestGraphs.of(3),
                TestGraphs.path(9),
                TestGraphs.star(20),
                TestGraphs.random(60, 70, 1),
                TestGraphs.randomDirected(60, 150, 2))) {
            assertEverywhere(levels(graph), machine -> search(machine, graph));
        }
    }

    @Tag("oclgrind")
    @Test
    void reachesEveryExclusiveStep() {
        int[][] found = Machines.agreedOnModel(NamedModel.EREW, machine -> new int[][] {
            Primitives.jumpToRoots(machine, writable(machine, new int[] {0, 0, 1}))
                    .toArray(),
            search(machine, TestGraphs.directed(3, 0, 1, 2, 0)).toArray()
        });
        assertThat(found).isEqualTo(new int[][] {{0, 1, 2}, {0, 1, -1}});
    }

    @Tag("slow")
    @Test
    void searchPushesWideLevels() {
        Graph wide = TestGraphs.randomDirected(60_000, 400_000, 3);
        int[] found =
                Machines.agreedOnRealMachines(machine -> search(machine, wide).toArray());
        assertThat(found).isEqualTo(levels(wide));
    }

    @Test
    void aLevelTakesLogarithmicTimeHoweverWideItIs() {
        for (PramModel model : PramModel.values()) {
            long small = Machines.cost(model, machine -> search(machine, TestGraphs.star(64)))
                    .time();
            long large = Machines.cost(model, machine -> search(machine, TestGraphs.star(4096)))
                    .time();
            assertThat(large).as("%s", model).isLessThan(4 * small);
        }
    }

    @Test
    void refusesArgumentsThatMakeNoSense() {
        Machines.onCpu(machine -> {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Primitives.sort(machine, machine.longs(2), machine.ints(3), 8));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Primitives.sort(machine, machine.longs(2), machine.ints(2), 65));
            return assertThatIllegalArgumentException().isThrownBy(() -> search(machine, TestGraphs.of(0)));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lists  | 1 2 0 -1 | next[2] is 0, which closes a cycle
            lists  | 1 2 2    | next[2] is 2, which closes a cycle; a list ends in -1
            lists  | 1 3 -1   | next[1] is 3, which is no node
            lists  | 2 2 -1   | node 2 follows two nodes
            forest | -1 0 1   | parent[0] is -1, which is no node; a root is its own parent
            forest | 1 2 1    | parent[2] is 1, which closes a cycle
            """)
    void theSimulatorRefusesBadLinks(String kind, String cells, String message) {
        int[] links =
                Arrays.stream(cells.split(" ")).mapToInt(Integer::parseInt).toArray();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Machines.onModel(
                        NamedModel.EREW,
                        machine -> kind.equals("lists")
                                ? Primitives.rankLists(machine, writable(machine, links))
                                : Primitives.jumpToRoots(machine, writable(machine, links))))
                .withMessageStartingWith(message);
    }

    private static void assertEverywhere(int[] expected, Function<Machine, Ints> job) {
        Function<Machine, int[]> read = job.andThen(Ints::toArray);
        assertThat(Machines.agreed(read)).isEqualTo(expected);
        assertThat(Machines.agreedOnModel(NamedModel.EREW, read)).isEqualTo(expected);
        for (NamedModel model : NamedModel.values()) {
            assertThat(Machines.onModel(model, read)).as("%s", model).isEqualTo(expected);
        }
    }

    private static Ints search(Machine machine, Graph graph) {
        return Primitives.breadthFirstSearch(machine, DeviceGraph.upload(machine, graph), 0);
    }

    private static int[] levels(Graph graph) {
        int[] level = new int[graph.vertexCount()];
        Arrays.fill(level, 1, level.length, -1);
        for (Queue<Integer> queue = new ArrayDeque<>(List.of(0)); !queue.isEmpty(); ) {
            int from = queue.remove();
            for (int to : graph.neighbours(from)) {
                if (level[to] < 0) {
                    level[to] = level[from] + 1;
                    queue.add(to);
                }
            }
        }
        return level;
    }

    private static Ints writable(Machine machine, int[] values) {
        Ints cells = machine.ints(values.length);
        cells.write(0, values);
        return cells;
    }

    private static Longs writable(Machine machine, long[] values) {
        Longs cells = machine.longs(values.length);
        cells.write(0, values);
        return cells;
    }
}
