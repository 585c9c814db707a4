package dev.lockstep.bench.internal.framework;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Runs other programs: peers, and Lockstep as a whole process. */
public final class Programs {
    private static final Path GNU_TIME = Path.of("/usr/bin/time");

    /** What a program printed on both streams, how long it took, and its peak resident bytes (0 without GNU time). */
    public record Outcome(String output, double seconds, long peakBytes) {}

    private Programs() {}

    /** Runs a command to its end, and fails unless it exits with 0. */
    public static Outcome run(Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        Path output = Files.createTempFile("lockstep-bench", ".out");
        Path memory = Files.createTempFile("lockstep-bench", ".rss");
        try {
            List<String> line = new ArrayList<>();
            if (Files.isExecutable(GNU_TIME)) {
                line.addAll(List.of(GNU_TIME.toString(), "-f", "%M", "-o", memory.toString()));
            }
            line.addAll(command);
            ProcessBuilder builder =
                    new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(output.toFile());
            builder.environment().putAll(environment);
            long start = System.nanoTime();
            int status = builder.start().waitFor();
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            String printed = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
            if (status != 0) {
                throw new IOException(String.join(" ", command) + " exited with " + status + ": " + printed.strip());
            }
            String kilobytes = Files.readString(memory).strip();
            return new Outcome(printed, seconds, kilobytes.isEmpty() ? 0 : 1024 * Long.parseLong(kilobytes));
        } finally {
            Files.delete(output);
            Files.delete(memory);
        }
    }

    public static Outcome run(String... command) throws IOException, InterruptedException {
        return run(Map.of(), List.of(command));
    }

    public static Optional<Path> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
