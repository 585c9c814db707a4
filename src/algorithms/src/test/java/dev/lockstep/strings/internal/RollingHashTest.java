package dev.lockstep.strings.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.strings.Flip;
import dev.lockstep.strings.MaskedSuperstring;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RollingHashTest {
    private static final int K = MaskedSuperstring.MAX_K;

    private static String thueMorse(String letters) {
        return IntStream.range(0, 1024)
                .mapToObj(i -> String.valueOf(letters.charAt(Integer.bitCount(i) & 1)))
                .collect(Collectors.joining());
    }

    /** A table is indexed by the high half of a hash. */
    @ParameterizedTest
    @EnumSource
    void tellsApartTheKmersOfTandemRepeatsAndThueMorseWords(Flip flip) {
        Random random = new Random(1);
        List<String> words = new ArrayList<>(List.of(thueMorse("AC"), thueMorse("AG"), thueMorse("AT")));
        for (int i = 0; i < 50; i++) {
            String repeat = Oracle.randomWord(random, "ACGT", 64).repeat(3);
            words.addAll(List.of(repeat, Oracle.flipped(repeat, flip)));
        }
        RollingHash hash = new RollingHash(K, flip);
        Set<Long> highHalves = new HashSet<>();
        for (String word : words) {
            byte[] bases = new byte[word.length()];
            for (int i = 0; i < bases.length; i++) {
                bases[i] = (byte) "ACGT".indexOf(word.charAt(i));
            }
            for (int start = 0; start + K <= bases.length; start++) {
                highHalves.add(hash.of(bases, start, start > 0) >>> Integer.SIZE);
            }
        }
        assertThat(highHalves.size()).isEqualTo(Oracle.kmers(words, K, flip).size());
    }
}
