package dev.lockstep.bench.internal.peers;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.core.internal.graph.Csr;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A graph in NearLinear's format, and the two programs that read it. Each reports a size and its own time. */
public final class NearLinearFiles implements AutoCloseable {
    private static final Pattern NEAR_LINEAR = Pattern.compile("(?s)MIS: (\\d+).*Process time: (\\d+)");
    private static final Pattern LEMON = Pattern.compile("(\\d+) (\\S+)");

    private final Path folder;

    public NearLinearFiles(Csr graph) throws IOException {
        folder = Files.createTempDirectory("lockstep-bench");
        IntStream header = IntStream.of(Integer.BYTES, graph.rows(), graph.arcs());
        write(
                "b_degree.bin",
                IntStream.concat(header, IntStream.range(0, graph.rows()).map(graph::degree))
                        .toArray());
        write("b_adj.bin", Arrays.copyOf(graph.targets(), graph.arcs()));
    }

    public Bench.Timed<Integer> nearLinear(Path program) throws IOException, InterruptedException {
        return run("NearLinear", NEAR_LINEAR, 1e-6, program.toString(), "NearLinear", folder.toString());
    }

    public Bench.Timed<Integer> lemon(Path program) throws IOException, InterruptedException {
        return run("LEMON", LEMON, 1, program.toString(), folder.toString());
    }

    @Override
    public void close() throws IOException {
        Files.delete(folder.resolve("b_degree.bin"));
        Files.delete(folder.resolve("b_adj.bin"));
        Files.delete(folder);
    }

    private static Bench.Timed<Integer> run(String name, Pattern sizeAndTime, double unit, String... command)
            throws IOException, InterruptedException {
        Programs.Outcome outcome = Programs.run(command);
        Matcher figures = sizeAndTime.matcher(outcome.output());
        if (!figures.find()) {
            throw new IOException(name + " printed no size and time: " + outcome.output());
        }
        double[] seconds = {unit * Double.parseDouble(figures.group(2))};
        return new Bench.Timed<>(Integer.parseInt(figures.group(1)), new Timing(name, seconds, outcome.peakBytes()));
    }

    private void write(String name, int[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.nativeOrder());
        bytes.asIntBuffer().put(values);
        Files.write(folder.resolve(name), bytes.array());
    }
}
