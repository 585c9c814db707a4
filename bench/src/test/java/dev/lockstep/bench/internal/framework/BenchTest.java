package dev.lockstep.bench.internal.framework;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.bench.internal.report.Column;
import dev.lockstep.bench.internal.report.Row;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BenchTest {
    @Test
    void aPartThatFailsLosesItsOwnRowsAndTheOthersAreKeptAtOnce() {
        List<List<Row>> kept = new ArrayList<>();
        Bench bench =
                new Bench(Options.parse(new String[] {"--amend", "rmat|grid"}).orElseThrow(), kept::add);
        for (String input : List.of("rmat", "uniform", "wrong grid", "grid")) {
            bench.part(input, () -> {
                bench.compare("sort", input, Timing.of("cpu", 1, 2, 9), Timing.of("loop", 3), 2);
                bench.agree("the order", input.startsWith("wrong"), false);
            });
        }
        assertThat(bench.failedParts()).containsExactly("wrong grid");
        assertThat(kept).extracting(List::size).containsExactly(1, 2);
        assertThat(kept.get(1))
                .extracting(row -> row.get(Column.INPUT) + " " + row.get(Column.FIGURE) + " " + row.get(Column.VERDICT))
                .containsExactly("rmat 1.5 missed", "grid 1.5 missed");
    }
}
