package dev.lockstep.strings.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.MaskedSuperstring;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;

/** Checks that a mask marks exactly the k-mers of a set, each once, by looking each k-mer of the set up among them.
 * With a minimum count, the k-mers that are not marked enter the table too, and all are counted. */
public final class MaskChecker {
    private static final String BASES = "ACGT";

    /** The letters that may stand in a sequence of bases: the IUPAC codes, and X for a masked one. */
    private static final String CODES = "ACGTURYKMSWBDHVNX";

    private final int k;
    private final Flip flip;
    private final String text;
    private final int minCount;

    /** The bases of the superstring, and with a minimum count those of the set after them. */
    private final byte[] masked;

    private final RollingHash hashes;
    private final int[] table;
    private final int[] counts;
    private final BitSet unseen = new BitSet();

    private MaskChecker(StringSet set, MaskedSuperstring answer) {
        k = answer.k();
        flip = answer.flip();
        text = answer.text();
        minCount = answer.minCount();
        masked = new byte[Math.toIntExact(text.length() + (minCount > 1 ? set.totalLength() : 0))];
        hashes = new RollingHash(k, flip);
        table = new int[(int) Math.min(Backend.MAX_LENGTH, 2L * masked.length + 1)];
        counts = new int[minCount > 1 ? masked.length : 0];
        Arrays.fill(table, -1);
    }

    /** Throws {@link CheckFailedException} unless the answer represents the set's k-mers and counts them rightly. */
    public static void check(StringSet set, MaskedSuperstring answer) {
        if (answer.k() < 1) {
            throw new CheckFailedException("k is " + answer.k());
        }
        MaskChecker checker = new MaskChecker(set, answer);
        expect("k-mers are marked", checker.insertMarked(), answer.kmers());
        expect("k-mers are ambiguous", checker.findAll(set), answer.skipped());
        if (!checker.unseen.isEmpty()) {
            throw checker.failureAt(checker.unseen.nextSetBit(0), "is not in the input");
        }
        expect("k-mers are too rare", checker.checkCounts(), answer.rare());
        if (answer.lowerBound() > answer.length()) {
            throw new CheckFailedException(
                    "the lower bound " + answer.lowerBound() + " exceeds the length " + answer.length());
        }
    }

    private int insertMarked() {
        for (int i = 0; i < text.length(); i++) {
            masked[i] = base(text.charAt(i));
            if (masked[i] < 0) {
                throw new CheckFailedException("offset " + i + " of the superstring is not A, C, G, T or U");
            }
            if (Character.isUpperCase(text.charAt(i))) {
                unseen.set(i);
            }
        }
        if (unseen.length() > Math.max(0, text.length() - k + 1)) {
            throw new CheckFailedException("the k-mer marked at offset " + (unseen.length() - 1) + " is cut short");
        }
        for (int i = 0; i + k <= text.length(); i++) {
            if (unseen.get(i)) {
                int cell = cellOf(masked, i, i > 0 && unseen.get(i - 1));
                if (table[cell] >= 0) {
                    throw failureAt(i, "is also marked at offset " + table[cell]);
                }
                table[cell] = i;
            }
        }
        return unseen.cardinality();
    }

    /** Returns the number of k-mers that are left out as ambiguous. */
    private int findAll(StringSet set) {
        int skipped = 0;
        int copy = text.length();
        for (int string = 0; string < set.size(); string++) {
            byte[] bases = set.get(string).getBytes(StandardCharsets.ISO_8859_1);
            requireBases(bases, set, string);
            int lastAmbiguous = -1;
            for (int last = 0; last < bases.length; last++) {
                bases[last] = base((char) bases[last]);
                lastAmbiguous = bases[last] < 0 ? last : lastAmbiguous;
                int start = last - k + 1;
                if (start > lastAmbiguous) {
                    int cell = cellOf(bases, start, start - 1 > lastAmbiguous);
                    if (minCount > 1 && table[cell] < 0) {
                        table[cell] = copy + start;
                        System.arraycopy(bases, start, masked, copy + start, k);
                    }
                    int marked = table[cell];
                    if (marked < 0) {
                        throw new CheckFailedException(
                                "the k-mer " + set.get(string).substring(start, start + k) + " at offset " + start
                                        + " of " + set.name(string) + " is not marked");
                    }
                    unseen.clear(marked);
                    if (minCount > 1) {
                        counts[marked]++;
                    }
                } else if (start >= 0) {
                    skipped++;
                }
            }
            copy += bases.length;
        }
        return skipped;
    }

    /** Requires that just the frequent k-mers are marked, and returns the number of the others. */
    private int checkCounts() {
        int rare = 0;
        for (int at = 0; at < counts.length; at++) {
            if (at < text.length() && counts[at] > 0 && counts[at] < minCount) {
                throw failureAt(at, "has a count of only " + counts[at]);
            }
            if (at >= text.length() && counts[at] >= minCount) {
                StringBuilder kmer = new StringBuilder();
                for (int i = at; i < at + k; i++) {
                    kmer.append(BASES.charAt(masked[i]));
                }
                throw new CheckFailedException(
                        "the k-mer " + kmer + " occurs " + counts[at] + " times, but is not marked");
            }
            rare += at >= text.length() && counts[at] > 0 ? 1 : 0;
        }
        return rare;
    }

    /** The k-mers of a protein are not ambiguous, so an answer that skips them is wrong. */
    private static void requireBases(byte[] letters, StringSet set, int string) {
        long strange = 0;
        for (byte letter : letters) {
            int upper = letter & ~0x20;
            strange += upper >= 'A' && upper <= 'Z' && CODES.indexOf(upper) < 0 ? 1 : 0;
        }
        if (strange > letters.length / 10) {
            throw new CheckFailedException(set.name(string) + " is not DNA or RNA, so its k-mers are not represented");
        }
    }

    /** Returns the k-mer's cell, or the empty one that it would take. */
    private int cellOf(byte[] bases, int start, boolean follows) {
        Interrupts.check();
        long hash = hashes.of(bases, start, follows);
        int cell = (int) ((hash >>> Integer.SIZE) * table.length >>> Integer.SIZE);
        while (table[cell] >= 0 && !same(bases, start, table[cell])) {
            cell = cell + 1 == table.length ? 0 : cell + 1;
        }
        return cell;
    }

    private boolean same(byte[] bases, int start, int marked) {
        if (Arrays.equals(bases, start, start + k, masked, marked, marked + k)) {
            return true;
        }
        int agreeing = 0;
        while (flip != Flip.NONE
                && agreeing < k
                && hashes.flipped(bases[start + agreeing]) == masked[marked + k - 1 - agreeing]) {
            agreeing++;
        }
        return agreeing == k;
    }

    private CheckFailedException failureAt(int offset, String what) {
        return new CheckFailedException(
                "the k-mer " + text.substring(offset, offset + k) + " marked at offset " + offset + " " + what);
    }

    private static byte base(char character) {
        char upper = character <= 'z' ? Character.toUpperCase(character) : '?';
        return (byte) BASES.indexOf(upper == 'U' ? 'T' : upper);
    }

    private static void expect(String what, int counted, int claimed) {
        if (counted != claimed) {
            throw new CheckFailedException(counted + " " + what + ", not " + claimed);
        }
    }
}
