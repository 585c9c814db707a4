package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.bench.internal.framework.SideBySide;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** A command on a benchmark graph, from its edge list to an output file, in turns with peers' commands by name. */
final class ProcessRows {
    private ProcessRows() {}

    /** For answers that may differ. Ours is the same in every run, so one more run checks it. */
    static void verified(Bench bench, String job, String graph, Map<String, List<String>> peers) throws Exception {
        Path text = bench.inputs().text(graph);
        Programs.run(Programs.lockstep(Bench.launcher(), job + " --verify --summary", text));
        compared(bench, job, graph, peers, (ours, theirs) -> {});
    }

    /** The check is given our output file's text, and the outcome of each peer. */
    static void compared(
            Bench bench, String job, String graph, Map<String, List<String>> peers, BiConsumer<String, Outcome> check)
            throws Exception {
        Path answer = bench.inputs().file("answer.txt");
        try (SideBySide race = bench.sideBySide()) {
            SideBySide.Entry<Outcome> ours =
                    race.lockstep(job, "-o", answer, bench.inputs().text(graph));
            Map<String, SideBySide.Entry<Outcome>> rivals = new LinkedHashMap<>();
            new TreeMap<>(peers).forEach((name, command) -> rivals.put(name, race.process(name, command)));
            race.run();
            for (SideBySide.Entry<Outcome> theirs : rivals.values()) {
                check.accept(Files.readString(answer), theirs.answer());
                bench.compareProcesses(job, graph, ours.timing(), theirs.timing(), 0);
            }
        }
    }
}
