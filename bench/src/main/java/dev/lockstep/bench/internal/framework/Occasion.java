package dev.lockstep.bench.internal.framework;

import dev.lockstep.bench.internal.report.Column;
import dev.lockstep.bench.internal.report.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** When, of which code and on what a measurement is taken. */
public record Occasion(String date, String commit, String hardware) {
    public static Occasion now() throws IOException, InterruptedException {
        return new Occasion(LocalDate.now(ZoneOffset.UTC).toString(), checkedOut(), thisMachine());
    }

    public Row stamp(Row row) {
        return row.with(Column.DATE, date).with(Column.COMMIT, commit).with(Column.HARDWARE, hardware);
    }

    /** Returns an empty text outside a repository. */
    private static String checkedOut() throws InterruptedException {
        try {
            String changes = git("status --porcelain -- kernels src cpu-fallback bench lockstep");
            return git("rev-parse --short HEAD") + (changes.isEmpty() ? "" : ", changed");
        } catch (IOException noRepository) {
            return "";
        }
    }

    private static String git(String words) throws IOException, InterruptedException {
        List<String> command = Programs.command(Path.of("git"), words);
        command.addAll(1, List.of("-C", Bench.root().toString()));
        return Programs.run(command).output().strip();
    }

    private static String thisMachine() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        String model = (Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return "%s, %s cores, %s, Java %s"
                .formatted(
                        model,
                        Runtime.getRuntime().availableProcessors(),
                        System.getProperty("os.name"),
                        System.getProperty("java.version"));
    }
}
