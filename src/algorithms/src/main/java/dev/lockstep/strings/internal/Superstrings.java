package dev.lockstep.strings.internal;

import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.cost.Accounting;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.strings.Characters;
import dev.lockstep.core.internal.strings.FlatStrings;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.PackSteps;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.internal.steps.strings.Text;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.MaskedSuperstring;
import dev.lockstep.strings.Superstring;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import java.util.function.Supplier;

/** From a set to its superstring: make it substring-free, join the ports, and lay the paths end to end. */
public final class Superstrings {
    private static final double BYTES_PER_STRING = 140;

    private final Machine machine;
    private final SuperstringOptions options;
    private final long seed;

    private Superstrings(Machine machine, SuperstringOptions options, long seed) {
        this.machine = machine;
        this.options = options;
        this.seed = seed;
    }

    public static Superstring ofStrings(Machine machine, StringSet strings, SuperstringOptions options, long seed) {
        if (options.minCount() > 1) {
            throw new IllegalArgumentException("a minimum count applies only to k-mers");
        }
        return new Superstrings(machine, options, seed).ofStrings(FlatStrings.of(strings), options.flip(strings));
    }

    public static MaskedSuperstring ofKmers(
            Machine machine, StringSet strings, int k, SuperstringOptions options, long seed) {
        if (k < 1 || k > MaskedSuperstring.MAX_K) {
            throw new IllegalArgumentException("k must be from 1 to " + MaskedSuperstring.MAX_K + ", not " + k);
        }
        return new Superstrings(machine, options, seed).ofKmers(FlatStrings.of(strings), k, options.flip(strings));
    }

    private Superstring ofStrings(FlatStrings strings, Flip flip) {
        if (strings.totalLength() == 0) {
            return new PlacedStrings("", 0, 0, flip, new int[strings.size()]);
        }
        Alphabet alphabet = Alphabet.of(strings, flip);
        int width = strings.characters().width();
        require((width + alphabet.bits() / 4.0) * (double) strings.totalLength() + BYTES_PER_STRING * strings.size());
        Ints offsets = machine.upload(strings.offsets());
        Backend.of(machine).status("finding strings that lie in others");
        Containment containment = outsideThePapers("containment", () -> {
            Ints length = machine.ints(strings.size());
            PackSteps.measureStrings(machine, strings.size(), offsets, length);
            Text text;
            try (Bytes input = machine.upload(strings.characters().bytes(), (int) strings.totalLength() * width)) {
                text = TextPacking.pack(machine, input, width, alphabet, flip);
            }
            return Containment.of(machine, new Pieces(text, strings.size(), offsets, length));
        });
        Pieces pieces = containment.dictionary().pieces();
        int longest = PieceLengths.reduce(machine, pieces, Scan.Operation.GREATEST);
        ExactLevels.Result joined =
                join(containment.dictionary(), longest - 1, PieceLengths.secondLongest(machine, pieces) - 1);
        Layout layout = Layout.of(machine, pieces, joined.joins());
        int lowerBound =
                Math.max(longest, PieceLengths.reduce(machine, pieces, Scan.Operation.SUM) - joined.mostSaved());
        Ints kept = layout.placements(machine);
        Ints placements = outsideThePapers("containment", () -> containment.placeAll(machine, offsets, kept));
        String text = outsideThePapers("spelling", () -> layout.spell(machine, alphabet, width, 1));
        return new PlacedStrings(text, layout.length(), lowerBound, flip, placements.toArray());
    }

    private MaskedSuperstring ofKmers(FlatStrings strings, int k, Flip flip) {
        require(DistinctKmers.bytesNeeded((int) strings.totalLength(), options.minCount()));
        Backend.of(machine).status("finding the distinct k-mers");
        DistinctKmers distinct = outsideThePapers(
                "distinct k-mers", () -> DistinctKmers.of(machine, strings, k, flip, options.minCount()));
        Pieces pieces = distinct.pieces();
        if (pieces.count() == 0) {
            return new MaskedKmers("", 0, flip, k, 0, distinct.skipped(), options.minCount(), distinct.rare());
        }
        int kmers = distinct.kmers();
        int total = DistinctKmers.totalLength(kmers, pieces.count(), k);
        Dictionary dictionary = outsideThePapers(
                "lower bound",
                () -> Dictionary.of(machine, pieces, PortSorting.of(machine, pieces, Math.max(1, k - 1)), k));
        ExactLevels.Result joined = join(dictionary, k - 1, k - 1);
        Alphabet bases = Alphabet.ofBases(flip, Alphabet.isRna(strings));
        Layout layout = Layout.of(machine, pieces, joined.joins());
        String text = outsideThePapers("spelling", () -> layout.spell(machine, bases, Characters.NARROW, k));
        int lowerBound = Math.max(kmers + k - 1, total - joined.mostSaved());
        return new MaskedKmers(
                text, lowerBound, flip, k, kmers, distinct.skipped(), options.minCount(), distinct.rare());
    }

    private ExactLevels.Result join(Dictionary dictionary, int longestOverlap, int longestBetweenTwo) {
        SuperstringAlgorithm algorithm = options.algorithm();
        if (algorithm == SuperstringAlgorithm.FAST) {
            ExactLevels.Result joined = ExactLevels.join(machine, dictionary, longestOverlap, longestBetweenTwo);
            machine.endRounds();
            return joined;
        }
        int mostSaved = outsideThePapers(
                "lower bound", () -> ExactLevels.mostSaved(machine, dictionary, longestOverlap, longestBetweenTwo));

        Backend.of(machine).status("");
        Joins joins = algorithm == SuperstringAlgorithm.GREEDY
                ? SequentialGreedy.join(machine, dictionary, longestBetweenTwo)
                : CoarseLevels.join(
                        machine,
                        dictionary,
                        longestBetweenTwo,
                        PathAlgorithm.valueOf(algorithm.name()),
                        options.epsilon(),
                        seed);
        return new ExactLevels.Result(joins, mostSaved);
    }

    private void require(double bytes) {
        Backend.of(machine).require(bytes, "the superstring", "use a device with more memory");
    }

    /** The papers' algorithms lead from a substring-free set to a path, so the rest is accounted apart. */
    private <R> R outsideThePapers(String phase, Supplier<R> part) {
        return options.algorithm() == SuperstringAlgorithm.FAST
                ? part.get()
                : Accounting.apartOnAnyModel(machine, phase, part);
    }
}
