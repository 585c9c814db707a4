package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.peers.CycleCounters;
import dev.lockstep.bench.internal.report.Column;
import dev.lockstep.bench.internal.report.Row;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a user waits for: whole processes from plain text to an output file, beside the first release and GAP. */
public final class FirstRunSuite implements Suite {
    private static final List<String> COMMANDS =
            List.of("paths", "matching", "independent-set", "linear-forest", "cycles");
    private static final String RELEASE = "release 0.1.0";
    private static final double TIMES_THE_RELEASE = 1.6;
    private static final double NO_LOSS = 1;
    private static final int RUNS_ON_A_NETWORK = 7;

    private final List<Double> speedUpsOnNetworks = new ArrayList<>();

    @Override
    public void run(Bench bench) throws Exception {
        Optional<Path> release = bench.release();
        if (release.isEmpty()) {
            return;
        }
        for (String name : bench.networks()) {
            for (String command : COMMANDS) {
                bench.part("corpus " + name + " " + command, () -> race(bench, release.get(), command, name));
            }
        }
        if (speedUpsOnNetworks.size() == COMMANDS.size() * Inputs.NETWORKS.size()) {
            double logSum = speedUpsOnNetworks.stream().mapToDouble(Math::log).sum();
            bench.add(Row.of(Row.PROCESS, "five commands, geometric mean", "")
                    .with(Column.AGAINST, RELEASE)
                    .atLeast(Math.exp(logSum / speedUpsOnNetworks.size()), TIMES_THE_RELEASE));
        }
        for (String name : Inputs.GENERATED) {
            for (String command : COMMANDS) {
                bench.part("generated " + name + " " + command, () -> race(bench, release.get(), command, name));
            }
        }
    }

    private void race(Bench bench, Path release, String command, String name) throws Exception {
        boolean isNetwork = Inputs.NETWORKS.contains(name);
        Path text = bench.inputs().original(name);
        Path answer = bench.inputs().file("answer.txt");
        Path oldAnswer = bench.inputs().file("release-answer.txt");
        Optional<Path> tc = isNetwork && command.equals("cycles") ? bench.peer("gap", "tc") : Optional.empty();
        try (SideBySide race = isNetwork ? bench.sideBySide(RUNS_ON_A_NETWORK) : bench.sideBySide()) {
            SideBySide.Entry<Outcome> ours = race.lockstep(command, "-o", answer, text);
            SideBySide.Entry<Outcome> old =
                    race.process(RELEASE, Programs.lockstep(release, command, "-o", oldAnswer, text));
            SideBySide.Entry<Outcome> gap = tc.isEmpty()
                    ? null
                    : race.process("GAP", Programs.command(tc.get(), "-s -n 1 -a -f", forGap(bench.inputs(), text)));
            race.run();

            bench.agree("the first byte that differs from the release's", Files.mismatch(answer, oldAnswer), -1L);
            bench.compareProcesses(command, name, ours.timing(), old.timing(), isNetwork ? 0 : NO_LOSS);
            if (gap != null) {
                long triangles = Long.parseLong(Files.readString(answer).strip());
                bench.agree("the triangles of " + name, triangles, gap.answer().count(CycleCounters.TRIANGLES));
                bench.compareProcesses(command, name, ours.timing(), gap.timing(), NO_LOSS);
            }
            if (isNetwork) {
                speedUpsOnNetworks.add(old.timing().median() / ours.timing().median());
            }
        }
    }

    /** GAP goes by the suffix, and cannot read the line that opens a PACE file. The rest of the text is the same. */
    private static Path forGap(Inputs inputs, Path text) throws Exception {
        return inputs.cached(
                text.getFileName() + ".el",
                copy -> Files.writeString(copy, Files.readString(text).replaceFirst("^p .*\n", "")));
    }
}
