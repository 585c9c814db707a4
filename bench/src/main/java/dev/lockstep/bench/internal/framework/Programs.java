package dev.lockstep.bench.internal.framework;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Runs other programs: peers, and Lockstep as a whole process. */
public final class Programs {
    private static final Path GNU_TIME = Path.of("/usr/bin/time");
    private static final int MOST_MINUTES = 5;

    /** What a program printed on both streams, how long it took, and its peak resident bytes (0 without GNU time). */
    public record Outcome(String output, double seconds, long peakBytes) {
        /** Returns the number in the first group of the pattern's last match. */
        public double figure(String pattern) {
            return Double.parseDouble(printed(pattern));
        }

        /** Like {@link #figure}, for a whole number. */
        public long count(String pattern) {
            return Long.parseLong(printed(pattern));
        }

        /** Returns the time of the whole process. */
        public Timing timing(String contestant) {
            return timing(contestant, seconds);
        }

        /** Returns times that the program reported, with its memory. */
        public Timing timing(String contestant, double... reported) {
            return new Timing(contestant, reported, peakBytes);
        }

        private String printed(String pattern) {
            return Pattern.compile(pattern)
                    .matcher(output)
                    .results()
                    .map(match -> match.group(1))
                    .reduce((earlier, later) -> later)
                    .orElseThrow(() -> new IllegalStateException("nothing matches " + pattern + " in: " + output));
        }
    }

    private Programs() {}

    /** Runs a command to its end, and fails unless it exits with 0 in time. */
    public static Outcome run(List<String> command) throws IOException, InterruptedException {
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
            builder.environment().put("OMP_NUM_THREADS", "" + Bench.THREADS);
            builder.environment().put("PARLAY_NUM_THREADS", "" + Bench.THREADS);
            long start = System.nanoTime();
            Process process = builder.start();
            if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                throw new IOException(String.join(" ", command) + " took over " + MOST_MINUTES + " minutes");
            }
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            String printed = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
            if (process.exitValue() != 0) {
                throw new IOException(
                        String.join(" ", command) + " exited with " + process.exitValue() + ": " + printed.strip());
            }
            String kilobytes = Files.readString(memory).strip();
            return new Outcome(printed, seconds, kilobytes.isEmpty() ? 0 : 1024 * Long.parseLong(kilobytes));
        } finally {
            Files.delete(output);
            Files.delete(memory);
        }
    }

    public static Outcome run(String... command) throws IOException, InterruptedException {
        return run(List.of(command));
    }

    /** Returns a command line: a program, words that are separated by spaces, and further arguments such as files. */
    public static List<String> command(Path program, String words, Object... further) {
        List<String> line = new ArrayList<>(List.of(program.toString()));
        line.addAll(words.isEmpty() ? List.of() : List.of(words.split(" ", -1)));
        for (Object argument : further) {
            line.add(argument.toString());
        }
        return line;
    }

    /** Returns a command line of a launcher. It is as a user would type it, but keeps to the peers' number of threads. */
    public static List<String> lockstep(Path launcher, String words, Object... further) {
        boolean hasMore = Runtime.getRuntime().availableProcessors() > Bench.THREADS;
        return command(launcher, hasMore ? words + " --threads " + Bench.THREADS : words, further);
    }

    public static Optional<Path> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
