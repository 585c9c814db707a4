package dev.lockstep.strings.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.cost.Accounting;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.strings.Characters;
import dev.lockstep.core.internal.strings.FlatStrings;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.InnerSearch;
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
import dev.lockstep.strings.internal.pairs.Alignments;
import dev.lockstep.strings.internal.pairs.Letters;
import dev.lockstep.strings.internal.pairs.PairContainment;
import dev.lockstep.strings.internal.pairs.PairPlan;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * From a set to its superstring: make it substring-free, join the ports, and lay the paths end to end. The overlaps come
 * from a dictionary, or from comparing all pairs, which is how the papers' algorithms keep their bounds on a PRAM.
 */
public final class Superstrings {
    private static final double BYTES_PER_STRING = 140;

    /** Within these limits all pairs take a simulator about as long as the dictionary does. */
    private static final int FEW_STRINGS = 4;

    private static final int FEW_CHARACTERS = 1 << 18;

    private final Machine machine;
    private final SuperstringOptions options;
    private final long seed;
    private final Optional<PairPlan> allPairs;

    Superstrings(Machine machine, SuperstringOptions options, long seed, Optional<PairPlan> allPairs) {
        this.machine = machine;
        this.options = options;
        this.seed = seed;
        this.allPairs = allPairs;
    }

    public static Superstring ofStrings(Machine machine, StringSet strings, SuperstringOptions options, long seed) {
        if (options.minCount() > 1) {
            throw new IllegalArgumentException("a minimum count applies only to k-mers");
        }
        Optional<PairPlan> allPairs =
                allPairs(machine, options, Backend.of(machine).isPram() && areFewAndEven(strings));
        return new Superstrings(machine, options, seed, allPairs)
                .ofStrings(FlatStrings.of(strings), options.flip(strings));
    }

    public static MaskedSuperstring ofKmers(
            Machine machine, StringSet strings, int k, SuperstringOptions options, long seed) {
        if (k < 1 || k > MaskedSuperstring.MAX_K) {
            throw new IllegalArgumentException("k must be from 1 to " + MaskedSuperstring.MAX_K + ", not " + k);
        }
        return new Superstrings(machine, options, seed, allPairs(machine, options, false))
                .ofKmers(FlatStrings.of(strings), k, options.flip(strings));
    }

    /** The choice shapes the counts, so it never looks at the memory that is free. */
    private static Optional<PairPlan> allPairs(Machine machine, SuperstringOptions options, boolean cheap) {
        boolean inThePapers =
                options.algorithm() != SuperstringAlgorithm.FAST && options.algorithm() != SuperstringAlgorithm.GREEDY;
        return inThePapers && (cheap || !Backend.of(machine).shares(WriteRule.COMBINING))
                ? Optional.of(PairPlan.of(machine))
                : Optional.empty();
    }

    private static boolean areFewAndEven(StringSet strings) {
        long total = strings.totalLength();
        return strings.size() > 1
                && strings.size() <= FEW_STRINGS
                && total <= FEW_CHARACTERS
                && IntStream.range(0, strings.size()).allMatch(i -> 2L * FEW_STRINGS * strings.length(i) >= total);
    }

    Superstring ofStrings(FlatStrings strings, Flip flip) {
        if (strings.totalLength() == 0) {
            return new PlacedStrings("", 0, 0, flip, new int[strings.size()]);
        }
        Alphabet alphabet = Alphabet.of(strings, flip);
        int width = strings.characters().width();
        require((width + alphabet.bits() / 4.0) * (double) strings.totalLength() + BYTES_PER_STRING * strings.size());
        Backend.of(machine).status("finding strings that lie in others");
        return allPairs.isPresent()
                ? byAllPairs(allPairs.get(), strings, alphabet, flip)
                : byDictionary(strings, alphabet, flip);
    }

    private Superstring byDictionary(FlatStrings strings, Alphabet alphabet, Flip flip) {
        int width = strings.characters().width();
        Ints offsets = machine.upload(strings.offsets());
        Containment containment = aroundGreedy("containment", () -> {
            Text text;
            try (Bytes input = upload(strings)) {
                text = TextPacking.pack(machine, input, width, alphabet, flip);
            }
            return Containment.of(machine, measured(text, offsets));
        });
        Pieces pieces = containment.dictionary().pieces();
        int longest = PieceLengths.reduce(machine, pieces, Scan.Operation.GREATEST);
        ExactLevels.Result joined =
                join(containment.dictionary(), longest - 1, PieceLengths.secondLongest(machine, pieces) - 1);
        Layout layout = Layout.of(machine, pieces, joined.joins());
        int lowerBound = lowerBound(pieces, longest, joined.mostSaved());
        Ints kept = layout.placements(machine);
        Ints placements = aroundGreedy("containment", () -> containment.placeAll(machine, offsets, kept));
        String text = aroundGreedy("spelling", () -> layout.spell(machine, alphabet, width, 1));
        return new PlacedStrings(text, layout.length(), lowerBound, flip, placements.toArray());
    }

    private Superstring byAllPairs(PairPlan plan, FlatStrings strings, Alphabet alphabet, Flip flip) {
        int width = strings.characters().width();
        Bytes input = upload(strings);
        Letters letters = Letters.read(machine, input, width, flip == Flip.COMPLEMENT ? alphabet.flips() : new int[0]);
        // Only the lower bound reads the packed symbols.
        Text packed = forTheLowerBound(() -> TextPacking.pack(machine, input, width, alphabet, flip));
        Pieces all = measured(packed, machine.upload(strings.offsets()));
        PairContainment containment = new PairContainment(
                machine,
                plan,
                letters,
                all,
                some -> new InnerSearch(
                        PieceLengths.secondLongest(machine, Containment.keep(machine, all, some)),
                        PortSorting.widestSpan(packed),
                        alphabet.characters()[0]));
        Pieces pieces = Containment.keep(machine, all, containment.kept());
        int longestBetweenTwo = PieceLengths.secondLongest(machine, pieces) - 1;
        int lowerBound = forTheLowerBound(() -> {
            int longest = PieceLengths.reduce(machine, pieces, Scan.Operation.GREATEST);
            int shortest = PieceLengths.reduce(machine, pieces, Scan.Operation.LEAST);
            Dictionary dictionary =
                    Dictionary.of(machine, pieces, PortSorting.of(machine, pieces, Integer.MAX_VALUE), shortest);
            return lowerBound(
                    pieces, longest, ExactLevels.mostSaved(machine, dictionary, longest - 1, longestBetweenTwo));
        });
        Layout layout = layOut(pieces, containment.overlaps(), longestBetweenTwo);
        Ints placements = containment.placeAll(layout.placements(machine));
        String text = layout.spell(machine, letters, width, 1);
        return new PlacedStrings(text, layout.length(), lowerBound, flip, placements.toArray());
    }

    MaskedSuperstring ofKmers(FlatStrings strings, int k, Flip flip) {
        require(DistinctKmers.bytesNeeded((int) strings.totalLength(), options.minCount()));
        Backend.of(machine).status("finding the distinct k-mers");
        DistinctKmers distinct = forTheKmers(() -> DistinctKmers.of(machine, strings, k, flip, options.minCount()));
        Pieces pieces = distinct.pieces();
        if (pieces.count() == 0) {
            return new MaskedKmers("", 0, flip, k, 0, distinct.skipped(), options.minCount(), distinct.rare());
        }
        int kmers = distinct.kmers();
        int total = DistinctKmers.totalLength(kmers, pieces.count(), k);
        Alphabet bases = Alphabet.ofBases(flip, Alphabet.isRna(strings));
        Supplier<Dictionary> sorting =
                () -> Dictionary.of(machine, pieces, PortSorting.of(machine, pieces, Math.max(1, k - 1)), k);
        int mostSaved;
        String text;
        if (allPairs.isPresent()) {
            mostSaved = forTheLowerBound(() -> ExactLevels.mostSaved(machine, sorting.get(), k - 1, k - 1));
            Pieces apart = Letters.apart(machine, pieces);
            Letters letters = forTheKmers(() -> Letters.unpack(machine, pieces, apart, bases.characters()));
            text = layOut(apart, Alignments.overlaps(machine, allPairs.get(), letters, apart), k - 1)
                    .spell(machine, letters, Characters.NARROW, k);
        } else {
            ExactLevels.Result joined = join(aroundGreedy("dictionary", sorting), k - 1, k - 1);
            mostSaved = joined.mostSaved();
            Layout layout = Layout.of(machine, pieces, joined.joins());
            text = aroundGreedy("spelling", () -> layout.spell(machine, bases, Characters.NARROW, k));
        }
        int lowerBound = Math.max(kmers + k - 1, total - mostSaved);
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
        int mostSaved =
                forTheLowerBound(() -> ExactLevels.mostSaved(machine, dictionary, longestOverlap, longestBetweenTwo));

        Backend.of(machine).status("");
        Joins joins = algorithm == SuperstringAlgorithm.GREEDY
                ? SequentialGreedy.join(machine, dictionary, longestBetweenTwo)
                : CoarseLevels.join(machine, dictionary, longestBetweenTwo, engine(), options.epsilon(), seed);
        return new ExactLevels.Result(joins, mostSaved);
    }

    private Layout layOut(Pieces pieces, Ints overlaps, int longestOverlap) {
        Backend.of(machine).status("");
        OverlapMatrix matrix = new OverlapMatrix(machine, pieces.count(), overlaps);
        return Layout.of(
                machine, pieces, CoarseLevels.join(machine, matrix, longestOverlap, engine(), options.epsilon(), seed));
    }

    private PathAlgorithm engine() {
        return PathAlgorithm.valueOf(options.algorithm().name());
    }

    private Bytes upload(FlatStrings strings) {
        Characters characters = strings.characters();
        return machine.upload(characters.bytes(), (int) strings.totalLength() * characters.width());
    }

    private Pieces measured(Text text, Ints offsets) {
        Ints length = machine.ints(offsets.length() - 1L);
        PackSteps.measureStrings(machine, length.length(), offsets, length);
        return new Pieces(text, length.length(), offsets, length);
    }

    private int lowerBound(Pieces pieces, int longest, int mostSaved) {
        return Math.max(longest, PieceLengths.reduce(machine, pieces, Scan.Operation.SUM) - mostSaved);
    }

    private void require(double bytes) {
        Backend.of(machine).require(bytes, "the superstring", "use a device with more memory");
    }

    /** No theorem has a lower bound. */
    private <R> R forTheLowerBound(Supplier<R> part) {
        return Accounting.apartOnAnyModel(machine, "lower bound", part);
    }

    /** The runs of distinct k-mers are the strings that the papers start from. */
    private <R> R forTheKmers(Supplier<R> part) {
        return options.algorithm() == SuperstringAlgorithm.FAST
                ? part.get()
                : Accounting.apartOnAnyModel(machine, "distinct k-mers", part);
    }

    /** GREEDY is counted as a sequential algorithm, so the parallel stages around it are accounted apart. */
    private <R> R aroundGreedy(String phase, Supplier<R> part) {
        return options.algorithm() == SuperstringAlgorithm.GREEDY
                ? Accounting.apartOnAnyModel(machine, phase, part)
                : part.get();
    }
}
