package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.strings.FlatStrings;
import dev.lockstep.strings.Flip;
import java.util.Arrays;
import java.util.BitSet;

/** Numbers the characters of a set and of its flips, so that a symbol takes as few bits as it can. */
final class Alphabet {
    private static final String NUCLEOTIDES = "ACGTRYKMBVDHSWNacgtrykmbvdhswn-.*";
    private static final String COMPLEMENTS = "TGCAYRMKVBHDSWNtgcayrmkvbhdswn-.*";
    private static final String BASES = "ACGT";

    private final int[] characters;
    private final int[] codes;

    private Alphabet(int[] characters, int[] codes) {
        this.characters = characters;
        this.codes = codes;
    }

    /** Refuses a character that the flip is not defined on. */
    static Alphabet of(FlatStrings strings, Flip flip) {
        int[] present = strings.alphabet();
        int[] flipped = flip == Flip.COMPLEMENT ? complements(strings) : present;
        BitSet used = new BitSet();
        for (int i = 0; i < present.length; i++) {
            used.set(present[i]);
            used.set(flipped[i]);
        }
        int[] characters = used.stream().toArray();
        int[] codes = new int[2 * used.length()];
        for (int i = 0; i < present.length; i++) {
            codes[2 * present[i]] = Arrays.binarySearch(characters, present[i]);
            codes[2 * present[i] + 1] = Arrays.binarySearch(characters, flipped[i]);
        }
        return new Alphabet(characters, codes);
    }

    /**
     * Returns the four bases in either case, with T and U as one, which is spelled U for RNA. Any other byte gets some
     * symbol, and no k-mer may include it.
     */
    static Alphabet ofBases(Flip flip, boolean rna) {
        int[] codes = new int[2 * 256];
        for (int character = 0; character < 256; character++) {
            int base = Math.max(0, base(character));
            codes[2 * character] = base;
            codes[2 * character + 1] = flip == Flip.COMPLEMENT ? BASES.length() - 1 - base : base;
        }
        return new Alphabet(new int[] {'A', 'C', 'G', rna ? 'U' : 'T'}, codes);
    }

    /** Returns the symbol of A, C, G, T or U in either case, or -1. */
    static int base(int character) {
        int upper = Character.toUpperCase(character);
        return BASES.indexOf(upper == 'U' ? 'T' : upper);
    }

    static boolean isRna(FlatStrings strings) {
        return has(strings.alphabet(), 'U') && !has(strings.alphabet(), 'T');
    }

    /** Returns the character of each symbol. */
    int[] characters() {
        return characters;
    }

    /** Returns two cells for each code point: its symbol, and the symbol of its flip. */
    int[] codes() {
        return codes;
    }

    /** Returns the flip of each code point up to the greatest. */
    int[] flips() {
        int[] flips = new int[codes.length / 2];
        Arrays.setAll(flips, character -> characters[codes[2 * character + 1]]);
        return flips;
    }

    int bits() {
        return Math.max(1, Sizes.ceilLog2(characters.length));
    }

    private static int[] complements(FlatStrings strings) {
        int[] present = strings.alphabet();
        boolean rna = isRna(strings);
        String from = rna ? withUracil(NUCLEOTIDES) : NUCLEOTIDES;
        String to = rna ? withUracil(COMPLEMENTS) : COMPLEMENTS;
        int[] complements = new int[present.length];
        for (int i = 0; i < present.length; i++) {
            int index = from.indexOf(present[i]);
            if (index < 0) {
                String which = Character.toUpperCase(present[i]) == 'U' ? " in a set that also has T" : "";
                throw strings.refuse(
                        present[i],
                        "'" + Character.toString(present[i]) + "' has no complement" + which
                                + "; unless this is DNA, use the flip none or reverse");
            }
            complements[i] = to.charAt(index);
        }
        return complements;
    }

    private static boolean has(int[] present, char letter) {
        return Arrays.binarySearch(present, letter) >= 0
                || Arrays.binarySearch(present, Character.toLowerCase(letter)) >= 0;
    }

    private static String withUracil(String letters) {
        return letters.replace('T', 'U').replace('t', 'u');
    }
}
