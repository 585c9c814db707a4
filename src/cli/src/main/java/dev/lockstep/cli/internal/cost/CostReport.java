package dev.lockstep.cli.internal.cost;

import dev.lockstep.cli.internal.picture.Charts;
import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.cost.Ledger;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.questions.internal.Plurals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A ledger as a person reads it.
 *
 * @param available the processors to give Brent's bound for, if any
 */
public record CostReport(Ledger ledger, @Nullable Long available) {
    /** Has a row for each step and one for their total, and the same for each phase that is accounted apart. */
    public Table steps() {
        Table table = new Table();
        phases().forEach((phase, account) -> {
            account.bySteps()
                    .forEach((step, tally) ->
                            addStep(table, phase, step.program().name(), step.name(), tally));
            addStep(table, phase, null, "total", account.total());
        });
        return table;
    }

    /** Has a row for each round. */
    public Table trace() {
        return trace(false);
    }

    /** Has a row for each round and, if asked, one named {@code after} for what followed the last. */
    public Table trace(boolean withAfter) {
        Table table = new Table();
        phases().forEach((phase, account) -> {
            for (int round = 0; round < account.rounds().size(); round++) {
                RoundState state = account.rounds().get(round);
                table.row()
                        .cell("apart", phase.isEmpty() ? null : phase)
                        .cell("round", round + 1)
                        .cell("liveVertices", known(state.liveVertices()))
                        .cell("liveEdges", known(state.liveEdges()))
                        .cell("potential", known(state.potential()))
                        .cell("time", account.byRounds().get(round).time())
                        .cell("work", account.byRounds().get(round).work());
            }
            if (withAfter && account.afterRounds().launches() > 0) {
                table.row()
                        .cell("apart", phase.isEmpty() ? null : phase)
                        .cell("round", "after")
                        .cell("liveVertices", null)
                        .cell("liveEdges", null)
                        .cell("potential", null)
                        .cell("time", account.afterRounds().time())
                        .cell("work", account.afterRounds().work());
            }
        });
        return table;
    }

    public String conclusions() {
        Tally total = ledger.total();
        StringBuilder text = new StringBuilder("Weakest model obeyed: " + model(total) + "\n");
        for (NamedModel model : NamedModel.values()) {
            text.append("Time on " + model.title() + ": " + model.timeOf(total))
                    .append(model.isObeyedBy(total) ? "\n" : " (emulated)\n");
        }
        text.append("Work: " + total.work() + ", on at most " + Plurals.count(total.processors(), "processor") + "\n");
        if (available != null) {
            text.append("Brent's bound on " + Plurals.count(available, "processor") + ": " + total.work() + "/"
                    + available + " + " + total.time() + " = " + total.brentBound(available) + "\n");
        }
        ledger.apart()
                .forEach((phase, account) -> text.append("Apart from that, " + phase + ": " + model(account.total())
                        + ", time " + account.total().time() + ", work "
                        + account.total().work() + "\n"));
        return text.toString();
    }

    /** Draws what is left, and the work done, in each round. */
    public String picture(String caption) {
        List<Charts.Series> left = new ArrayList<>();
        left.add(byRound("live vertices", ledger.rounds(), RoundState::liveVertices));
        left.add(byRound("live edges", ledger.rounds(), RoundState::liveEdges));
        left.add(byRound("potential", ledger.rounds(), RoundState::potential));
        List<Charts.Series> work = List.of(byRound("work", ledger.byRounds(), Tally::work));
        return Charts.draw(
                caption,
                "round",
                false,
                List.of(new Charts.Panel("As the round starts", true, left), new Charts.Panel("Work", false, work)));
    }

    /** Names a model, with its write rule if it has one: "CRCW (priority)". */
    static String model(Tally tally) {
        return tally.model()
                + (tally.writeRule() == WriteRule.EXCLUSIVE ? "" : " (" + lowerCase(tally.writeRule()) + ")");
    }

    static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private void addStep(Table table, String phase, @Nullable String file, String step, Tally tally) {
        table.row()
                .cell("apart", phase.isEmpty() ? null : phase)
                .cell("file", file)
                .cell("step", step)
                .cell("launches", tally.launches())
                .cell("time", tally.time())
                .cell("work", tally.work())
                .cell("processors", tally.processors())
                .cell("readers", tally.mostReaders())
                .cell("writers", tally.mostWriters())
                .cell("model", lowerCase(tally.model()))
                .cell("writeRule", tally.writeRule() == WriteRule.EXCLUSIVE ? null : lowerCase(tally.writeRule()))
                .cell("onCrew", tally.timeOn(PramModel.CREW))
                .cell("onErew", tally.timeOn(PramModel.EREW))
                .cell("brent", available == null ? null : tally.brentBound(available));
    }

    /** The run itself has the empty name. */
    private Map<String, Ledger> phases() {
        Map<String, Ledger> phases = new LinkedHashMap<>();
        phases.put("", ledger);
        phases.putAll(ledger.apart());
        return phases;
    }

    private static <T> Charts.Series byRound(String name, List<T> rounds, ToLongFunction<T> figure) {
        return new Charts.Series(
                name,
                IntStream.rangeClosed(1, rounds.size()).asDoubleStream().toArray(),
                rounds.stream().mapToLong(figure).asDoubleStream().toArray(),
                false);
    }

    private static @Nullable Long known(long figure) {
        return figure == RoundState.NONE ? null : figure;
    }
}
