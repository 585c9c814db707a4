package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.strings.FlatStrings;

/** Whether a set's letters are those of DNA or RNA, whose k-mers can be packed. */
final class Nucleotides {
    /** The letters that no code for a base has. They make up about a third of a protein. */
    private static final String OTHER_LETTERS = "EFIJLOPQZefijlopqz";

    private static final int ONE_STRAY_LETTER_IN = 10;

    private Nucleotides() {}

    /** Refuses proteins and prose, nearly all of whose k-mers would be skipped as ambiguous. */
    static void require(FlatStrings strings) {
        boolean suspect = false;
        for (int character : strings.alphabet()) {
            if (character > Byte.MAX_VALUE) {
                throw strings.refuse(character, "'" + Character.toString(character) + "' cannot be part of a k-mer");
            }
            suspect |= OTHER_LETTERS.indexOf(character) >= 0;
        }
        for (int string = 0; suspect && string < strings.size(); string++) {
            long others = 0;
            for (int at = strings.offsets()[string]; at < strings.offsets()[string + 1]; at++) {
                others += OTHER_LETTERS.indexOf(strings.characters().at(at)) >= 0 ? 1 : 0;
            }
            if (ONE_STRAY_LETTER_IN * others > strings.length(string)) {
                throw strings.refuseString(
                        string,
                        "looks like a protein or other text, and -k packs only DNA and RNA; leave out -k and pass"
                                + " --flip none to pack whole strings");
            }
        }
    }
}
