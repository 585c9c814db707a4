package dev.lockstep.formats.strings.internal;

import dev.lockstep.formats.internal.io.Input;
import java.util.List;

/** Files of bioinformatics that are not read. They would pass for words, so they are refused by name. */
final class OtherSequenceFiles {
    private static final String BY_SAMTOOLS = "convert it with 'samtools fastq'";
    private static final String TO_FASTA = "convert it to FASTA";
    private static final String NO_SEQUENCES = "give the sequences as FASTA";

    private record Kind(String start, String name, String advice) {}

    private static final List<Kind> BINARY = List.of(
            new Kind("BAM\1", "BAM", BY_SAMTOOLS),
            new Kind("CRAM", "CRAM", BY_SAMTOOLS),
            new Kind("NCBI.sra", "an SRA archive", "convert it with 'fasterq-dump'"),
            new Kind("C'A\u001A", "a 2bit genome", "convert it with 'twoBitToFa'"));

    private static final List<Kind> TEXT = List.of(
            new Kind("@HD\tVN:", "SAM", BY_SAMTOOLS),
            new Kind("@HD\tSO:", "SAM", BY_SAMTOOLS),
            new Kind("@SQ\t", "SAM", BY_SAMTOOLS),
            new Kind("@RG\tID:", "SAM", BY_SAMTOOLS),
            new Kind("@PG\tID:", "SAM", BY_SAMTOOLS),
            new Kind("##fileformat=VCF", "VCF", NO_SEQUENCES),
            new Kind("##gff-version", "GFF", NO_SEQUENCES),
            new Kind("##maf", "a MAF alignment", TO_FASTA),
            new Kind("# STOCKHOLM 1", "a Stockholm alignment", TO_FASTA),
            new Kind("CLUSTAL ", "a Clustal alignment", TO_FASTA),
            new Kind("#NEXUS", "a NEXUS alignment", TO_FASTA));

    private OtherSequenceFiles() {}

    static void refuseBinary(Input input, String head) {
        refuse(input, head, BINARY);
        throw input.fault(0, "is binary, not a word list, FASTA or FASTQ; --format words reads it all the same");
    }

    static void refuseText(Input input, String firstLine) {
        refuse(input, firstLine, TEXT);
        // Without its header, SAM shows by its flag, position and quality.
        if (firstLine.indexOf('\t') > 0
                && firstLine.matches("\\S+\t\\d+\t\\S+\t\\d+\t\\d+\t[*\\d]\\S*\t\\S+\t\\d+\t-?\\d+\t.*")) {
            refuse(input, firstLine, List.of(new Kind("", "SAM", BY_SAMTOOLS)));
        }
    }

    private static void refuse(Input input, String text, List<Kind> kinds) {
        for (Kind kind : kinds) {
            if (text.startsWith(kind.start())) {
                throw input.fault(0, "is " + kind.name() + ", which is not read; " + kind.advice());
            }
        }
    }
}
