package dev.lockstep.questions.internal.cycles;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.records.FieldComparison;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.VertexNames;
import dev.lockstep.spectrum.CycleSpectrum;
import dev.lockstep.spectrum.SpectrumOptions;
import dev.lockstep.spectrum.internal.SettledSpectrum;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A cycle spectrum as JSON, text and picture, and back from JSON. */
final class SpectrumAnswers {
    private static final int MOST_LENGTHS_SUMMED_UP = 6;

    private SpectrumAnswers() {}

    static void writeJson(Graph graph, CycleSpectrum spectrum, boolean ace, JsonGenerator json) throws IOException {
        if (spectrum.counts().isEmpty()) {
            json.writeNullField("girth");
        } else {
            json.writeNumberField("girth", spectrum.counts().firstKey());
        }
        json.writeBooleanField("complete", spectrum.isComplete());
        json.writeObjectFieldStart("spectrum");
        for (long length = 3; length <= spectrum.settled(); length++) {
            json.writeNumberField(Long.toString(length), spectrum.count((int) length));
        }
        json.writeEndObject();
        if (ace) {
            writeAce(graph, spectrum, json);
        }
    }

    static void writeText(Graph graph, CycleSpectrum spectrum, boolean ace, Text out) throws IOException {
        for (long length = 3; length <= spectrum.settled(); length++) {
            out.add(length + " " + spectrum.count((int) length) + "\n");
        }
        for (int length : ace ? spectrum.counts().keySet() : Set.<Integer>of()) {
            out.add("ace " + length);
            for (Map.Entry<Integer, Long> bin : spectrum.aceHistogram(length).entrySet()) {
                out.add(" " + bin.getKey() + ":" + bin.getValue());
            }
            out.add("\ncycle " + length + " ");
            VertexNames.writeLine(out, graph, spectrum.leastAceCycle(length).orElseThrow());
        }
    }

    static String summary(CycleSpectrum spectrum) {
        if (spectrum.counts().isEmpty()) {
            return spectrum.settled() < 3 ? "no cycle" : "no cycle up to length " + spectrum.settled();
        }
        String counts = spectrum.counts().entrySet().stream()
                .limit(MOST_LENGTHS_SUMMED_UP)
                .map(entry -> entry.getValue() + " of length " + entry.getKey())
                .collect(Collectors.joining(", "));
        return "cycles up to length " + spectrum.settled() + ": " + counts
                + (spectrum.counts().size() > MOST_LENGTHS_SUMMED_UP ? ", and more" : "");
    }

    static String draw(Painter painter, CycleSpectrum spectrum, String subject) {
        return painter.spectrum(
                spectrum.counts(),
                subject + (spectrum.settled() < 3 ? "" : ": cycles up to length " + spectrum.settled()));
    }

    /** Rebuilds a spectrum, and requires the record to say no more and no less than that spectrum does. */
    static CycleSpectrum parse(Graph graph, SavedJson result, SpectrumOptions options) {
        SavedJson saved = result.get("spectrum");
        int settled = 2 + saved.fieldNames().size();
        SortedMap<Integer, Long> counts = new TreeMap<>();
        Map<Integer, SettledSpectrum.Ace> aces = new TreeMap<>();
        for (int length = 3; length <= settled; length++) {
            String key = Integer.toString(length);
            long count = saved.get(key).asLong();
            if (count != 0) {
                counts.put(length, count);
            }
            if (count != 0 && options.ace()) {
                int[] cycle = result.get("leastAceCycle").get(key).asVertices(graph);
                aces.put(
                        length,
                        SettledSpectrum.Ace.of(parseHistogram(result.get("ace").get(key)), cycle));
            }
        }
        int longest = options.longest().orElse(counts.isEmpty() ? 2 : 2 * counts.firstKey() - 2);
        CycleSpectrum spectrum =
                new SettledSpectrum(longest, settled, counts, Optional.of(aces).filter(all -> options.ace()));
        FieldComparison.requireSameObjects(result, json -> writeJson(graph, spectrum, options.ace(), json));
        return spectrum;
    }

    private static SortedMap<Integer, Long> parseHistogram(SavedJson saved) {
        SortedMap<Integer, Long> histogram = new TreeMap<>();
        for (String ace : saved.fieldNames()) {
            if (!ace.matches("\\d{1,9}") || saved.get(ace).asLong() < 1) {
                throw new CheckFailedException(
                        "an ACE histogram cannot have " + saved.get(ace) + " cycles under '" + ace + "'");
            }
            histogram.put(Integer.valueOf(ace), saved.get(ace).asLong());
        }
        if (histogram.isEmpty()) {
            throw new CheckFailedException("a length has cycles, but an empty ACE histogram");
        }
        return histogram;
    }

    private static void writeAce(Graph graph, CycleSpectrum spectrum, JsonGenerator json) throws IOException {
        Set<Integer> lengths = spectrum.counts().keySet();
        json.writeObjectFieldStart("leastAce");
        for (int length : lengths) {
            json.writeNumberField(
                    Integer.toString(length), spectrum.aceHistogram(length).firstKey());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("ace");
        for (int length : lengths) {
            json.writeObjectFieldStart(Integer.toString(length));
            for (Map.Entry<Integer, Long> bin : spectrum.aceHistogram(length).entrySet()) {
                json.writeNumberField(bin.getKey().toString(), bin.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeObjectFieldStart("leastAceCycle");
        for (int length : lengths) {
            json.writeFieldName(Integer.toString(length));
            VertexNames.write(json, graph, spectrum.leastAceCycle(length).orElseThrow());
        }
        json.writeEndObject();
    }
}
