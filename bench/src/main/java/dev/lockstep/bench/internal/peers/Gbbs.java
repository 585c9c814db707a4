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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Runs a GBBS program on a graph, and reads the times that it prints, which leave out reading the file. */
public final class Gbbs implements AutoCloseable {
    private static final int RUNS = 2;
    private static final Pattern TIME = Pattern.compile("### Running Time: (\\S+)");

    private final Path program;
    private final Path file;

    /** The program must be built with 64-bit offsets, as GBBS's own configuration does. */
    public Gbbs(Path program, Csr graph) throws IOException {
        this.program = program;
        file = Files.createTempFile("lockstep-bench", ".gbbs");
        write(graph, file);
    }

    /** Returns what one process printed, with the times of its runs after a first that warms it up. */
    public Bench.Timed<String> run(String name, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(program.toString(), "-s", "-b", "-rounds", "" + (1 + RUNS)));
        command.addAll(List.of(options));
        command.add(file.toString());
        Programs.Outcome outcome = Programs.run(Map.of("PARLAY_NUM_THREADS", "" + Bench.THREADS), command);
        double[] seconds = TIME.matcher(outcome.output())
                .results()
                .skip(1)
                .mapToDouble(time -> Double.parseDouble(time.group(1)))
                .toArray();
        if (seconds.length != RUNS) {
            throw new IOException(program + " printed no running times: " + outcome.output());
        }
        return new Bench.Timed<>(outcome.output(), new Timing(name, seconds, outcome.peakBytes()));
    }

    /** Times a program with no rival. */
    public static Bench.Timed<String> time(Bench bench, Path program, Csr graph) throws Exception {
        try (Gbbs gbbs = new Gbbs(program, graph)) {
            return bench.repeat(() -> gbbs.run("GBBS"));
        }
    }

    @Override
    public void close() throws IOException {
        Files.delete(file);
    }

    /** GBBS's binary format: the numbers of vertices, arcs and bytes, then the offsets and the targets. */
    private static void write(Csr graph, Path file) throws IOException {
        long bytes = Long.BYTES * (3L + graph.offsets().length) + (long) Integer.BYTES * graph.arcs();
        ByteBuffer buffer = ByteBuffer.allocate(Math.toIntExact(bytes)).order(ByteOrder.nativeOrder());
        buffer.putLong(graph.rows()).putLong(graph.arcs()).putLong(bytes);
        for (int offset : graph.offsets()) {
            buffer.putLong(offset);
        }
        buffer.asIntBuffer().put(graph.targets(), 0, graph.arcs());
        Files.write(file, buffer.array());
    }
}
