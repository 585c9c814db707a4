package dev.lockstep.formats.strings;

/** The formats of a set of strings. */
public enum StringFormat {
    /** One string a line, exactly as it stands, with its spaces and even if it is empty. */
    WORDS,
    /** Records of a {@code >} header and a sequence, wrapped or not, in either case. */
    FASTA,
    /** Records of an {@code @} header, a sequence, a {@code +} line and qualities, wrapped or not. */
    FASTQ,
    /** The segments of a sequence graph in GFA 1 or 2. */
    GFA,
    /** The sequences of GenBank records. */
    GENBANK,
    /** The sequences of EMBL or UniProt records. */
    EMBL
}
