package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.core.StringSet;
import dev.lockstep.formats.strings.StringSets;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.MaskedSuperstring;
import dev.lockstep.strings.Superstring;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import dev.lockstep.strings.internal.MaskChecker;
import dev.lockstep.strings.internal.MaskedKmers;
import dev.lockstep.strings.internal.SuperstringChecker;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

public final class SuperstringsSuite implements Suite {
    private static final Path GENOME = Path.of("/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz");
    private static final Path BOWTIE_READS = Path.of("/usr/share/doc/bowtie2/examples/reads/reads_1.fq.gz");
    private static final int READ_LENGTH = 100;
    private static final int BASES_PER_ERROR = 200;
    private static final double MEGABYTE = 1e6;

    @Override
    public void run(Bench bench) throws Exception {
        if (bench.existing(GENOME, "E. coli 536 (Debian's bowtie-examples)").isPresent()) {
            StringSet genome = StringSets.read(GENOME);
            bench.part("kmercamel 31", () -> againstKmerCamel(bench, genome, 31, 1));
            bench.part("kmercamel 13", () -> againstKmerCamel(bench, genome, 13, 2));
            bench.part("devices", () -> {
                onEachDevice(bench, "superstring -k 13", "E. coli", lockstep -> lockstep.maskedSuperstring(genome, 13));
                StringSet reads = StringSet.ofSequences(reads(genome, 100_000));
                onEachDevice(bench, "superstring", "100,000 reads", lockstep -> lockstep.superstring(reads));
            });
            bench.part("million", () -> millionReads(bench, genome));
        }
        if (bench.existing(BOWTIE_READS, "reads (Debian's bowtie2-examples)").isPresent()) {
            bench.part("papers", () -> papersBesideFast(bench, StringSets.read(BOWTIE_READS)));
        }
    }

    private static void againstKmerCamel(Bench bench, StringSet genome, int k, double target) throws Exception {
        String job = "superstring -k " + k;
        Path output = bench.inputs().file("masked.fa");
        Timing ours = bench.lockstep(job, "-o", output, GENOME).timing();
        MaskedSuperstring ourAnswer = checkedMask(output, genome, k);
        Timing peer = null;
        Optional<Path> kmerCamel = bench.peer("kmercamel", "kmercamel");
        if (kmerCamel.isPresent()) {
            Timing timing = bench.process(
                            "KmerCamel", Programs.command(kmerCamel.get(), "compute -k " + k, "-o", output, GENOME))
                    .timing();
            MaskedSuperstring theirs = checkedMask(output, genome, k);
            peer = timing.sized(theirs.length());
            bench.agree("the number of " + k + "-mers", ourAnswer.kmers(), theirs.kmers());
            bench.limit(
                    "length for " + k + "-mers above KmerCamel's",
                    100.0 * (ourAnswer.length() - theirs.length()) / theirs.length(),
                    0.1,
                    "%");
        }
        Files.delete(output);
        bench.compareProcesses(job, "E. coli", ours.sized(ourAnswer.length()), peer, target);
        limitMemory(bench, k + "-mers of E. coli", ours, 500);
    }

    private static MaskedSuperstring checkedMask(Path fasta, StringSet genome, int k) throws IOException {
        String text = Files.readAllLines(fasta).get(1);
        int marked = (int) text.chars().filter(Character::isUpperCase).count();
        MaskedSuperstring answer = new MaskedKmers(text, 0, Flip.COMPLEMENT, k, marked, 0);
        MaskChecker.check(genome, answer);
        return answer;
    }

    private static void onEachDevice(Bench bench, String job, String input, Function<Lockstep, Object> call)
            throws Exception {
        try (SideBySide sideBySide = bench.sideBySide()) {
            Map<String, SideBySide.Entry<Object>> runs = sideBySide.computeOnEach(bench.devices(), call);
            SideBySide.Entry<Object> alone = sideBySide.compute("cpu", 1, call);
            sideBySide.run();
            Timing cpu = Objects.requireNonNull(runs.get("cpu")).timing();
            runs.forEach((device, run) -> {
                bench.agree(job + " on " + device + " and one thread", run.answer(), alone.answer());
                if (device.equals("gpu")) {
                    bench.compare(job, input, run.timing(), cpu, 0);
                }
            });
            DeviceRows.cpuBesideOpenCl(bench, job, input, runs);
            bench.compare(job, input, cpu, alone.timing(), 0);
        }
    }

    private static void millionReads(Bench bench, StringSet genome) throws Exception {
        Path file = bench.inputs().cached("million-reads.fa", to -> {
            try (Writer out = Files.newBufferedWriter(to)) {
                int number = 0;
                for (String read : reads(genome, 1_000_000)) {
                    out.write(">read" + number++ + "\n" + read + "\n");
                }
            }
        });
        Path output = bench.inputs().file("superstring.fa");
        Timing timing = bench.process(
                        "auto", Programs.lockstep(Bench.launcher(), "superstring --verify", "-o", output, file))
                .timing();
        Files.delete(output);
        bench.compareProcesses("superstring --verify", "a million reads", timing, null, 0);
        limitMemory(bench, "a million reads", timing, 2000);
    }

    private static void papersBesideFast(Bench bench, StringSet reads) throws Exception {
        Timed<Superstring> fast = bench.compute("cpu", Bench.THREADS, lockstep -> lockstep.superstring(reads));
        for (SuperstringAlgorithm algorithm : SuperstringAlgorithm.values()) {
            if (algorithm != SuperstringAlgorithm.FAST) {
                String name = algorithm.name().toLowerCase(Locale.ROOT);
                SuperstringOptions options = SuperstringOptions.defaults().withAlgorithm(algorithm);
                Timed<Superstring> paper =
                        bench.compute("cpu", Bench.THREADS, lockstep -> lockstep.superstring(reads, options));
                SuperstringChecker.check(reads, paper.answer());
                bench.agree(
                        "the lower bound by " + name,
                        fast.answer().lowerBound(),
                        paper.answer().lowerBound());
                bench.compare(
                        "superstring",
                        "bowtie2's 10,000 reads",
                        paper.timing().named(name + " on cpu"),
                        fast.timing().named("fast on cpu"),
                        0);
            }
        }
        StringSet few = StringSet.ofSequences(
                IntStream.range(0, 1000).mapToObj(reads::get).toList());
        Timed<Superstring> simulated = bench.compute("simulator", Bench.THREADS, lockstep -> lockstep.superstring(few));
        Timed<Superstring> real = bench.compute("cpu", Bench.THREADS, lockstep -> lockstep.superstring(few));
        bench.agree("the simulator's superstring", real.answer(), simulated.answer());
        bench.compare("superstring", "1,000 of those reads", simulated.timing(), real.timing(), 0);
    }

    private static void limitMemory(Bench bench, String input, Timing timing, double mostMegabytes) {
        if (timing.peakBytes() == 0) {
            bench.skip("peak memory needs GNU time");
        } else {
            bench.limit("peak memory for " + input, (double) timing.peakBytes() / MEGABYTE, mostMegabytes, "MB");
        }
    }

    private static List<String> reads(StringSet genome, int count) {
        String bases = genome.get(0);
        Random random = new Random(0);
        List<String> reads = new ArrayList<>();
        char[] read = new char[READ_LENGTH];
        while (reads.size() < count) {
            int start = random.nextInt(bases.length() - READ_LENGTH + 1);
            boolean flipped = random.nextBoolean();
            for (int i = 0; i < READ_LENGTH; i++) {
                int base = random.nextInt(BASES_PER_ERROR) == 0
                        ? random.nextInt(4)
                        : "ACGT".indexOf(bases.charAt(start + i));
                read[flipped ? READ_LENGTH - 1 - i : i] = (flipped ? "TGCA" : "ACGT").charAt(base);
            }
            reads.add(new String(read));
        }
        return reads;
    }
}
