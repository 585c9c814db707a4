package dev.lockstep.spectrum.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.Graphs;
import dev.lockstep.internal.testkit.Corpus;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.spectrum.CycleSpectrum;
import dev.lockstep.spectrum.SpectrumOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SpectraCorpusTest {
    @Test
    void everyPublishedCodeGivesItsFiguresWithAndWithoutAce() throws IOException {
        List<String> lines = Files.readAllLines(Corpus.path("spectra.tsv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            SortedMap<Integer, Long> expected = new TreeMap<>();
            for (String figure : cells[1].split(" ", -1)) {
                String[] parts = figure.split(":", -1);
                expected.put(Integer.valueOf(parts[0]), Long.valueOf(parts[1]));
            }
            CsrGraph graph = CsrGraph.of(Graphs.read(Corpus.path(cells[0])));
            for (boolean ace : new boolean[] {false, true}) {
                SpectrumOptions options = SpectrumOptions.defaults().withAce(ace);
                CycleSpectrum spectrum = Machines.agreedOnRealMachines(machine -> Spectra.of(machine, graph, options));
                assertThat(spectrum.counts()).as(cells[0]).isEqualTo(expected);
                assertThat(SpectrumChecker.check(graph, spectrum, options, 30_000_000))
                        .isGreaterThan(expected.firstKey());
            }
        }
    }
}
