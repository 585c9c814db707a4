package dev.lockstep.bench.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes docs/performance.md, its chart and the README's table from the rows. */
public final class PerformancePage {
    static final String README_START = "<!-- bench/run report writes this table. -->\n";
    static final String README_END = "<!-- End of the table. -->\n";

    private static final String PAGE = """
            # Performance

            Each figure says how many times as fast Lockstep is as the best peer that we could build, so below 1 is a loss.
            **Whole process** is what you wait for when you type a command on a text file. **Warm** is the computation alone, on an
            input in memory, as a running program that calls the library sees it. %s

            %s
            ![The table's speed-ups as bars](performance.svg)

            The three networks are Florida's roads (FLA), a web crawl (cnr-2000) and a Twitter graph (twitter-circles), with 1.2 to
            2.7 million edges. A figure for several inputs is their geometric mean, with the quickest peer on each. The five commands
            are `paths`, `matching`, `independent-set`, `linear-forest` and `cycles`. The last column is the size of Lockstep's answer
            as a share of the peer's, where sizes can differ: larger is better, except for a superstring. A dash means that there is
            no such measurement: the loops and the sweep are not programs, and nauty and KmerCamel are timed only as programs.

            ## Missed targets

            A figure without a unit is a speed-up, and is warm unless it says otherwise. The device is in brackets.

            %s
            ## Other losses to peers

            These meet their target or have none. Each is the speed-up of Lockstep's quickest device.

            %s
            ## Method

            A speed-up is the other side's median time over Lockstep's. Both ran on the same machine, in turns or one just after the
            other, with 2 threads where they can use them. Their answers must agree, or pass a checker where they may differ.

            - A **whole process** is timed by the clock, from starting the `lockstep` launcher until its answer is written, on the
              device that `auto` chooses. Each peer reads the input in its own format, and most write no answer, which favours them.
            - Three things are **cached between processes**: the input file by the operating system, Java's class-data archive, and
              compiled OpenCL kernels. The very first run after an installation makes the last two, which takes some seconds. No graph
              and no answer is cached.
            - A **warm** time is `seconds.compute` of the JSON record, after a warm-up, on Lockstep's quickest device. It leaves out
              reading, starting the device, compiling and uploading. A peer's is the time that it reports itself, without reading.

            [performance.tsv](performance.tsv) has all %s rows, with times, spreads and memory, for every device and for the
            generated graphs too. [benchmarks.md](benchmarks.md) explains its columns, describes each suite and peer, and says how to
            measure again. `bench/run report` writes this page from that file.

            %s""";

    private PerformancePage() {}

    /** Takes the root of a checkout. The README is left alone unless it marks a place for the table. */
    public static void write(Path root, List<Row> rows) throws IOException {
        Files.writeString(root.resolve("docs/performance.md"), text(rows));
        Files.writeString(root.resolve("docs/performance.svg"), Chart.of(rows));
        Path readme = root.resolve("README.md");
        String old = Files.readString(readme);
        int start = old.indexOf(README_START);
        int end = old.indexOf(README_END);
        if (0 <= start && start < end) {
            Files.writeString(readme, old.substring(0, start) + readmeTable(rows) + old.substring(end));
        }
    }

    static String readmeTable(List<Row> rows) {
        return README_START + "\n" + Tables.headlines(rows) + "\n";
    }

    static String text(List<Row> rows) {
        boolean onGpu = rows.stream().anyMatch(row -> row.get(Column.LOCKSTEP).equals("gpu"));
        return PAGE.formatted(
                onGpu ? "A GPU is among the devices." : "**No GPU was measured**: `opencl` is a CPU device here.",
                Tables.headlines(rows),
                Tables.missedTargets(rows),
                Tables.otherLosses(rows),
                rows.size(),
                Tables.occasions(rows));
    }
}
