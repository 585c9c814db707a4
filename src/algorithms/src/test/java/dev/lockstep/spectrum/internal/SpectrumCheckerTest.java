package dev.lockstep.spectrum.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.cycles.CycleCount;
import dev.lockstep.cycles.internal.CycleChecker;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.spectrum.CycleSpectrum;
import dev.lockstep.spectrum.SpectrumOptions;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SpectrumCheckerTest {
    private static final CsrGraph K5 = TestGraphs.clique(5);
    private static final Map<Integer, Long> COUNTS = Map.of(3, 10L, 4, 15L, 5, 12L);
    private static final SpectrumOptions UP_TO_5 = SpectrumOptions.upTo(5);

    /** Two columns of degree 3 and one of degree 2. */
    private static final CsrGraph CODE = new CsrGraph(
            TestGraphs.of(6, 0, 3, 0, 4, 0, 5, 1, 3, 1, 4, 1, 5, 2, 3, 2, 4).out(), false, SidedNames.ofCode(3));

    @Test
    void rejectsWrongCountsAndRanges() {
        assertThat(SpectrumChecker.check(K5, spectrum(5, 5, COUNTS), UP_TO_5)).isEqualTo(5);
        assertRejected(K5, spectrum(5, 5, Map.of(3, 10L, 4, 15L, 5, 13L)), UP_TO_5, "12 cycles of length 5, not 13");
        assertRejected(K5, spectrum(5, 5, Map.of(4, 15L, 5, 12L)), UP_TO_5, "10 cycles of length 3, not 0");
        assertRejected(K5, spectrum(5, 5, COUNTS), SpectrumOptions.defaults(), "up to length 4");
        assertRejected(K5, spectrum(5, 4, Map.of(3, 10L, 4, 15L)), UP_TO_5, "before any budget");
        assertRejected(K5, spectrum(6, 6, Map.of(3, 10L, 6, 1L)), SpectrumOptions.upTo(6), "cannot be 1 cycles");
        assertRejected(K5, spectrum(2, 2, Map.of()), SpectrumOptions.defaults(), "has a cycle");
    }

    @Test
    void rejectsWrongAce() {
        SpectrumOptions options = SpectrumOptions.upTo(4).withAce(true);
        assertThat(SpectrumChecker.check(CODE, withAce(Map.of(1, 2L, 2, 3L), 0, 3, 2, 4), options))
                .isEqualTo(4);
        assertRejected(CODE, withAce(Map.of(1, 3L, 2, 2L), 0, 3, 2, 4), options, "histogram {1=2, 2=3}");
        assertRejected(CODE, withAce(Map.of(1, 2L, 2, 4L), 0, 3, 2, 4), options, "add up");
        assertRejected(CODE, withAce(Map.of(1, 2L, 2, 3L), 0, 3, 1, 4), options, "not the least");
        assertRejected(CODE, withAce(Map.of(1, 2L, 2, 3L), 0, 3, 2, 5), options, "no edge");
        assertRejected(CODE, spectrum(4, 4, Map.of(4, 5L)), options, "ACE must be given");
    }

    @Test
    void saysWhereItStoppedAndStillRejectsWhatItHasDisproved() {
        assertThat(SpectrumChecker.check(K5, spectrum(5, 5, COUNTS), UP_TO_5, 200))
                .isEqualTo(4);
        CsrGraph clique = TestGraphs.clique(12);
        assertThat(CycleChecker.check(clique, CycleCount.of(7, 285_120), 10_000))
                .isFalse();
        assertThatThrownBy(() -> CycleChecker.check(clique, CycleCount.of(7, 5), 10_000))
                .hasMessageContaining("at least");
        assertThatThrownBy(() -> new CycleChecker(clique, 6).accept(new int[] {0, 1, 2, 0, 3, 4}))
                .hasMessageContaining("twice");
    }

    private static CycleSpectrum spectrum(int longest, int settled, Map<Integer, Long> counts) {
        return new SettledSpectrum(longest, settled, new TreeMap<>(counts), Optional.empty());
    }

    private static CycleSpectrum withAce(Map<Integer, Long> histogram, int... cycle) {
        Map<Integer, SettledSpectrum.Ace> aces = Map.of(4, SettledSpectrum.Ace.of(new TreeMap<>(histogram), cycle));
        return new SettledSpectrum(4, 4, new TreeMap<>(Map.of(4, 5L)), Optional.of(aces));
    }

    private static void assertRejected(CsrGraph graph, CycleSpectrum spectrum, SpectrumOptions options, String why) {
        assertThatThrownBy(() -> SpectrumChecker.check(graph, spectrum, options))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(why);
    }
}
