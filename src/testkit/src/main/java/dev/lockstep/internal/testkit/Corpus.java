package dev.lockstep.internal.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Real files with known answers, read in place. A test that asks for them is skipped if they are absent. */
public final class Corpus {
    /** One graph of a file, counted from 1. A girth is 0 where there is no such cycle. */
    public record Row(
            String file,
            int graph,
            int vertices,
            long edges,
            int girth,
            int oddGirth,
            int evenGirth,
            long shortestCycles,
            long triangles,
            long fourCycles) {}

    private Corpus() {}

    /** Returns the root of the checkout. */
    public static Path project() {
        return Path.of(System.getProperty("lockstep.root", ".")).toAbsolutePath();
    }

    /** Returns a file or folder of the corpus, which {@code LOCKSTEP_CORPUS} may locate. */
    public static Path path(String relative) {
        String named = System.getenv("LOCKSTEP_CORPUS");
        Path corpus = named != null ? Path.of(named) : project().resolve("../shared/corpus");
        assumeTrue(Files.isDirectory(corpus), "no corpus at " + corpus);
        return corpus.resolve(relative).normalize();
    }

    /** Returns the expected figures of the files in some folders, or of all files if none is named. */
    public static List<Row> rows(String... folders) {
        try {
            return Files.readAllLines(path("expected.tsv")).stream()
                    .skip(1)
                    .map(Corpus::parse)
                    .filter(row -> folders.length == 0
                            || List.of(folders).contains(row.file().split("/", -1)[0]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Row parse(String line) {
        String[] fields = line.replace("\tnone", "\t0").split("\t", -1);
        return new Row(
                fields[0],
                Integer.parseInt(fields[1]),
                Integer.parseInt(fields[2]),
                Long.parseLong(fields[3]),
                Integer.parseInt(fields[4]),
                Integer.parseInt(fields[5]),
                Integer.parseInt(fields[6]),
                Long.parseLong(fields[7]),
                Long.parseLong(fields[8]),
                Long.parseLong(fields[9]));
    }
}
