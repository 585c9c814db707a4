package dev.lockstep.bench.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A line of the page's opening table: a job on some inputs, beside the quickest peer on each. */
record Headline(String label, String inputLabel, String job, List<String> inputs) {
    private static final String FIVE_COMMANDS = "five commands, geometric mean";
    private static final List<String> NETWORKS = List.of("FLA", "cnr-2000", "twitter-circles");

    static final List<Headline> ALL = List.of(
            onNetworks("Triangles", "cycles"),
            new Headline(
                    "4-cycles",
                    "their double covers",
                    "cycles --length 4",
                    NETWORKS.stream().map(name -> name + ", double cover").toList()),
            onNetworks("Diameter", "diameter"),
            onNetworks("Maximal matching", "matching"),
            onNetworks("Large matching", "matching --algorithm large"),
            onNetworks("Maximal independent set", "independent-set"),
            onNetworks("Large independent set", "independent-set --algorithm large"),
            onNetworks("Maximal path set", "paths, choosing the edges"),
            onNetworks("Maximal linear forest", "linear-forest"),
            new Headline("Histogram of distances", "PGPgiantcompo", "distances", List.of("PGPgiantcompo")),
            new Headline("Girth", "the DVB-S2 code", "girth", List.of("DVB-S2_64800x32400.alist")),
            new Headline("Tally of girths", "all graphs on 10 vertices", "girth --tally", List.of("nauty-geng 10")),
            new Headline(
                    "Cycle spectrum",
                    "four codes",
                    "cycles --up-to",
                    List.of("PEG_Reg_1008x504.alist", "MACKAY_4000_8000.alist", "10000.10000.3.631", "816.3.174")),
            new Headline("Masked superstring", "31-mers of E. coli", "superstring -k 31", List.of("E. coli")),
            new Headline(
                    "Trapezoid forest",
                    "three random diagrams",
                    "trapezoid-forest",
                    List.of("narrow, 10 million", "wide, 10 million", "dense, 10 million")),
            new Headline("Five common commands", "three networks", FIVE_COMMANDS, List.of("")));

    /** The row that counts on each input. */
    record Standing(List<Row> rows) {
        double speedUp() {
            return geometricMean(Row::figure);
        }

        /** Returns the size of our answers over that of the peers' answers, if both are known. */
        Optional<Double> size() {
            return rows.stream()
                            .anyMatch(
                                    row -> row.get(Column.SIZE, Column.ITS_SIZE).contains(""))
                    ? Optional.empty()
                    : Optional.of(geometricMean(row -> row.number(Column.SIZE) / row.number(Column.ITS_SIZE)));
        }

        /** Returns the peers' names, less what follows a comma, which tells the forms of one program apart. */
        List<String> peers() {
            return rows.stream()
                    .map(row -> row.get(Column.AGAINST).replaceFirst(",.*", ""))
                    .distinct()
                    .toList();
        }

        private double geometricMean(ToDoubleFunction<Row> value) {
            return Math.exp(
                    rows.stream().mapToDouble(value).map(Math::log).average().orElseThrow());
        }
    }

    /** Returns nothing unless every input was measured, since a mean of the others would mislead. */
    Optional<Standing> standing(List<Row> all, String kind) {
        // An earlier release has a line of its own, and is no job's best peer.
        List<Row> contests = Contests.onQuickestDevice(all).stream()
                .filter(row ->
                        job.equals(FIVE_COMMANDS) || !row.get(Column.AGAINST).startsWith("release "))
                .toList();
        List<Row> closest = new ArrayList<>();
        for (String input : inputs) {
            contests.stream()
                    .filter(row ->
                            row.get(Column.JOB, Column.INPUT, Column.KIND).equals(List.of(job, input, kind)))
                    .min(Comparator.comparingDouble(Row::figure))
                    .ifPresent(closest::add);
        }
        return closest.size() == inputs.size() ? Optional.of(new Standing(closest)) : Optional.empty();
    }

    private static Headline onNetworks(String label, String job) {
        return new Headline(label, "three networks", job, NETWORKS);
    }
}
