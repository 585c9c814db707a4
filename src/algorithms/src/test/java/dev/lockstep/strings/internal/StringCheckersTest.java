package dev.lockstep.strings.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.StringSet;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.Superstring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StringCheckersTest {
    private static final StringSet WORDS = StringSet.of("AAC", "CGT", "GTT");
    private static final StringSet READS = StringSet.of("AACG", "CGTN");

    private static void assertRejected(Superstring answer, String reason) {
        assertThatThrownBy(() -> SuperstringChecker.check(WORDS, answer))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(reason);
    }

    private static Superstring placed(String text, Flip flip, int... placements) {
        return new PlacedStrings(text, text.length(), 0, flip, placements);
    }

    @Test
    void rejectsEachFaultOfASuperstring() {
        SuperstringChecker.check(WORDS, placed("AACGT", Flip.COMPLEMENT, 0, 4, 1));
        assertRejected(placed("AACGT", Flip.REVERSE, 0, 4, 1), "string 3 (\"GTT\") is not at offset 0, flipped");
        assertRejected(placed("AACGT", Flip.NONE, 0, 4, 1), "flips are not allowed");
        assertRejected(placed("AACGT", Flip.COMPLEMENT, 0, 2, 1), "is not at offset 1");
        assertRejected(placed("AACGT", Flip.COMPLEMENT, 0, 6, 1), "does not fit at offset 3");
        assertRejected(placed("AACGT", Flip.COMPLEMENT, -2, 4, 1), "does not fit at offset -1");
        assertRejected(placed("AACGT", Flip.COMPLEMENT, 0, 4), "2 strings are placed");
        assertRejected(placed("AACGTA", Flip.COMPLEMENT, 0, 4, 1), "no string covers offset 5");
        assertRejected(placed("AACGT\ud83d", Flip.COMPLEMENT, 0, 4, 1), "splits a character");
        assertRejected(new PlacedStrings("AACGT", 4, 0, Flip.COMPLEMENT, new int[] {0, 4, 1}), "5 characters, not 4");
        assertRejected(new PlacedStrings("AACGT", 5, 6, Flip.COMPLEMENT, new int[] {0, 4, 1}), "lower bound");
    }

    @ParameterizedTest
    @CsvSource({
        "AAcg, NONE, 2, 1, 4, CGT at offset 0 of 2 is not marked",
        "Aacg, COMPLEMENT, 1, 1, 4, ACG at offset 1 of 1 is not marked",
        "AACgt, COMPLEMENT, 3, 1, 4, is also marked at offset 1",
        "AACga, COMPLEMENT, 3, 1, 4, Cga marked at offset 2 is not in the input",
        "AACg, COMPLEMENT, 3, 1, 4, cut short",
        "AAcgn, COMPLEMENT, 2, 1, 4, offset 4 of the superstring is not",
        "AAcg, COMPLEMENT, 3, 1, 4, 2 k-mers are marked",
        "AAcg, COMPLEMENT, 2, 0, 4, 1 k-mers are ambiguous",
        "AAcg, COMPLEMENT, 2, 1, 5, lower bound"
    })
    void rejectsEachFaultOfAMask(String text, Flip flip, int kmers, int skipped, int lowerBound, String reason) {
        MaskChecker.check(READS, new MaskedKmers("AAcg", 4, Flip.COMPLEMENT, 3, 2, 1));
        assertThatThrownBy(() -> MaskChecker.check(READS, new MaskedKmers(text, lowerBound, flip, 3, kmers, skipped)))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(reason);
    }
}
