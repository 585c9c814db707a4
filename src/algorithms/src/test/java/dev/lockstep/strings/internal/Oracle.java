package dev.lockstep.strings.internal;

import dev.lockstep.strings.Flip;
import dev.lockstep.strings.Superstring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Superstrings by their definitions, on small ASCII sets. */
final class Oracle {
    private Oracle() {}

    static String flipped(String word, Flip flip) {
        if (flip == Flip.NONE) {
            return word;
        }
        StringBuilder result = new StringBuilder(word).reverse();
        for (int i = 0; flip == Flip.COMPLEMENT && i < result.length(); i++) {
            result.setCharAt(i, "TGCA".charAt("ACGT".indexOf(result.charAt(i))));
        }
        return result.toString();
    }

    static List<String> substringFree(List<String> words, Flip flip) {
        List<String> kept = new ArrayList<>();
        for (String word : words.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList()) {
            if (!word.isEmpty()
                    && kept.stream().noneMatch(host -> host.contains(word) || host.contains(flipped(word, flip)))) {
                kept.add(word);
            }
        }
        return kept;
    }

    static int overlap(String left, String right) {
        int length = Math.min(left.length(), right.length()) - 1;
        while (!left.regionMatches(left.length() - length, right, 0, length)) {
            length--;
        }
        return length;
    }

    static int totalLength(List<String> words) {
        return words.stream().mapToInt(String::length).sum();
    }

    /** Returns what a shortest superstring saves on a substring-free set, by dynamic programming over subsets. */
    static int mostSaved(List<String> words, Flip flip) {
        List<String> forms = words.stream()
                .flatMap(word -> Stream.of(word, flipped(word, flip)))
                .toList();
        int[][] overlaps = forms.stream()
                .map(left ->
                        forms.stream().mapToInt(right -> overlap(left, right)).toArray())
                .toArray(int[][]::new);
        int[][] saved = new int[1 << words.size()][forms.size()];
        for (int used = 1; used < saved.length; used++) {
            for (int last = 0; last < forms.size(); last++) {
                for (int next = 0; next < forms.size(); next++) {
                    int more = used | 1 << next / 2;
                    if ((used >> last / 2 & 1) == 1 && more != used) {
                        saved[more][next] = Math.max(saved[more][next], saved[used][last] + overlaps[last][next]);
                    }
                }
            }
        }
        return Arrays.stream(saved[saved.length - 1]).max().orElse(0);
    }

    /**
     * Returns whether an answer on a substring-free set is maximal on every level: no two paths of the joins on a level
     * and above could be joined on that level.
     */
    static boolean isMaximalOnEveryLevel(List<String> words, Superstring answer, IntUnaryOperator leastOnLevel) {
        List<Integer> order = IntStream.range(0, words.size())
                .boxed()
                .sorted(Comparator.comparingInt(answer::offset))
                .toList();
        List<String> laid = order.stream()
                .map(i -> answer.isFlipped(i) ? flipped(words.get(i), answer.flip()) : words.get(i))
                .toList();
        int longest = words.stream().mapToInt(String::length).max().orElse(0);
        for (int high = longest; high > 0; high = leastOnLevel.applyAsInt(high) - 1) {
            int low = leastOnLevel.applyAsInt(high);
            List<String[]> paths = new ArrayList<>();
            for (int i = 0, first = 0; i < laid.size(); i++) {
                if (i + 1 == laid.size()
                        || answer.offset(order.get(i)) + laid.get(i).length() - answer.offset(order.get(i + 1)) < low) {
                    paths.add(new String[] {laid.get(first), laid.get(i)});
                    first = i + 1;
                }
            }
            if (anyTwoOverlap(paths, answer.flip(), low)) {
                return false;
            }
        }
        return true;
    }

    static Set<String> kmers(List<String> words, int k, Flip flip) {
        Set<String> kmers = new HashSet<>();
        for (String word : words) {
            for (int i = 0; i + k <= word.length(); i++) {
                String kmer = word.substring(i, i + k).toUpperCase(Locale.ROOT);
                if (kmer.chars().allMatch(base -> "ACGT".indexOf(base) >= 0)) {
                    kmers.add(Collections.min(List.of(kmer, flipped(kmer, flip))));
                }
            }
        }
        return kmers;
    }

    static String randomWord(Random random, String letters, int length) {
        StringBuilder word = new StringBuilder();
        while (word.length() < length) {
            word.append(letters.charAt(random.nextInt(letters.length())));
        }
        return word.toString();
    }

    /** Returns words over few letters, so that overlaps, repeats and palindromes are common. */
    static List<String> randomWords(Random random, int count, int shortest, int longest) {
        String letters = List.of("AT", "AC", "ACT", "ACGT").get(random.nextInt(4));
        return Stream.generate(() -> randomWord(random, letters, shortest + random.nextInt(longest - shortest + 1)))
                .limit(count)
                .toList();
    }

    /** Returns cuts from either strand of a random genome. */
    static List<String> reads(Random random, int genomeLength, int count, int shortest, int longest) {
        String genome = randomWord(random, "ACGT", genomeLength);
        List<String> reads = new ArrayList<>();
        while (reads.size() < count) {
            int length = shortest + random.nextInt(longest - shortest + 1);
            int start = random.nextInt(genomeLength - length + 1);
            reads.add(flipped(
                    genome.substring(start, start + length), random.nextBoolean() ? Flip.NONE : Flip.COMPLEMENT));
        }
        return reads;
    }

    private static boolean anyTwoOverlap(List<String[]> paths, Flip flip, int least) {
        for (int i = 0; i < paths.size(); i++) {
            for (int j = 0; j < paths.size(); j++) {
                String[] a = paths.get(i);
                String[] b = paths.get(j);
                if (i != j
                        && (overlap(a[1], b[0]) >= least
                                || (flip != Flip.NONE
                                        && (overlap(a[1], flipped(b[1], flip)) >= least
                                                || overlap(flipped(a[0], flip), b[0]) >= least)))) {
                    return true;
                }
            }
        }
        return false;
    }
}
