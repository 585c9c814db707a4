package dev.lockstep.strings.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.strings.Characters;
import dev.lockstep.core.internal.strings.FlatStrings;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.Superstring;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;

/** Checks a superstring by reading each string back from its place, in time linear in the set. */
public final class SuperstringChecker {
    private static final String PAIRS = "AT CG RY KM BV DH SS WW NN -- .. **";
    private static final int LONGEST_QUOTE = 40;

    private SuperstringChecker() {}

    /** Throws {@link CheckFailedException} unless the strings are where they are said to be, and fill the text. */
    public static void check(StringSet set, Superstring answer) {
        FlatStrings strings = FlatStrings.of(set);
        Characters text = FlatStrings.of(wellFormed(answer.text())).characters();
        int length = answer.text().codePointCount(0, answer.text().length());
        if (answer.length() != length) {
            throw new CheckFailedException("the superstring has " + length + " characters, not " + answer.length());
        }
        if (answer.lowerBound() > length) {
            throw new CheckFailedException("the lower bound " + answer.lowerBound() + " exceeds the length " + length);
        }
        if (answer.strings() != strings.size()) {
            throw new CheckFailedException(answer.strings() + " strings are placed, but there are " + strings.size());
        }
        int[] complement = complements(strings.alphabet());
        BitSet covered = new BitSet(length);
        for (int string = 0; string < strings.size(); string++) {
            Interrupts.check();
            int size = strings.length(string);
            int offset = answer.offset(string);
            boolean flipped = answer.isFlipped(string);
            if (flipped && answer.flip() == Flip.NONE) {
                throw failure(strings, string, "is flipped, though flips are not allowed");
            }
            if (offset < 0 || offset > length - size) {
                throw failure(strings, string, "does not fit at offset " + offset);
            }
            int start = strings.offsets()[string];
            for (int i = 0; i < size; i++) {
                int character = strings.characters().at(start + (flipped ? size - 1 - i : i));
                if (flipped && answer.flip() == Flip.COMPLEMENT) {
                    character = character < complement.length ? complement[character] : -1;
                }
                if (text.at(offset + i) != character) {
                    throw failure(strings, string, "is not at offset " + offset + (flipped ? ", flipped" : ""));
                }
            }
            covered.set(offset, offset + size);
        }
        if (covered.nextClearBit(0) < length) {
            throw new CheckFailedException("no string covers offset " + covered.nextClearBit(0));
        }
    }

    private static StringSet wellFormed(String text) {
        try {
            return StringSet.of(text);
        } catch (IllegalArgumentException e) {
            throw new CheckFailedException("the superstring splits a character", e);
        }
    }

    private static int[] complements(int[] alphabet) {
        boolean uracil = Arrays.stream(alphabet).anyMatch(c -> c == 'U' || c == 'u');
        String pairs = uracil ? PAIRS.replace('T', 'U') : PAIRS;
        int[] complement = new int[Byte.MAX_VALUE + 1];
        Arrays.fill(complement, -1);
        for (String pair : (pairs + " " + pairs.toLowerCase(Locale.ROOT)).split(" ", -1)) {
            complement[pair.charAt(0)] = pair.charAt(1);
            complement[pair.charAt(1)] = pair.charAt(0);
        }
        return complement;
    }

    private static CheckFailedException failure(FlatStrings strings, int string, String what) {
        String quote = strings.length(string) <= LONGEST_QUOTE ? " (\"" + strings.get(string) + "\")" : "";
        return new CheckFailedException("string " + strings.name(string) + quote + " " + what);
    }
}
