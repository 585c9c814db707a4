package dev.lockstep.bench.internal.suites;

import dev.lockstep.Settings;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.peers.GreedyPaths;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.internal.runtime.Runner;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathSet;
import dev.lockstep.paths.internal.PathSets;
import dev.lockstep.paths.internal.PathStates;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The fast path set beside the sequential greedy loop, on the same arrays. Choosing and ordering are timed apart. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class PathsBenchmark {
    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Input {
        @Param({"rmat", "uniform", "grid"})
        public String graph;

        @Param("bench/target/data")
        public String data;

        @Param("../shared/corpus")
        public String corpus;

        private Csr arcs;
        private GreedyPaths loop;

        @Setup
        public void load() throws IOException, InterruptedException {
            arcs = new Inputs(Path.of(data), Path.of(corpus)).graph(graph).out();
            loop = new GreedyPaths(arcs);
        }
    }

    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Device {
        @Param({"opencl", "cpu"})
        public String device;

        private Runner runner;
        private Machine machine;
        private DeviceGraph graph;
        private PathState chosen;

        @Setup
        public void upload(Input input) {
            runner = new Runner(Settings.defaults().withDevice(device).withThreads(Bench.THREADS));
            machine = runner.run("fast", Workload.NONE, opened -> opened);
            graph = input.arcs.upload(machine);
            chosen = choose();
        }

        @TearDown
        public void close() {
            runner.close();
        }

        private PathState choose() {
            PathState state = PathStates.onVertices(machine, graph.vertices(), PathStates.UNLIMITED);
            PathSets.extend(machine, state, graph, PathAlgorithm.FAST, 0);
            return state;
        }
    }

    @Benchmark
    public int greedy(Input input) {
        return input.loop.choose();
    }

    @Benchmark
    public int choose(Device device) {
        try (Scope scope = device.machine.scope()) {
            return PathStates.size(device.machine, device.choose());
        }
    }

    @Benchmark
    public PathSet order(Device device) {
        return PathSets.ordered(device.machine, device.chosen);
    }
}
