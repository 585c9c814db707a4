package dev.lockstep.strings.internal;

import dev.lockstep.strings.Flip;
import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;

/**
 * The hash by which {@link MaskChecker} finds a k-mer, the same for its flip: a polynomial modulo 2^64 for each strand.
 * Thue-Morse words collide under that only at lengths far above the greatest k, but agree in their low bits sooner, so
 * the result is mixed.
 */
final class RollingHash {
    private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;
    private static final BigInteger MODULUS = BigInteger.ONE.shiftLeft(Long.SIZE);

    private final int k;
    private final Flip flip;
    private final long highestPower;
    private final long inverse = power(-1);
    private long forward;
    private long backward;

    RollingHash(int k, Flip flip) {
        this.k = k;
        this.flip = flip;
        highestPower = power(k - 1);
    }

    /** Hashes the k bases, from 0 to 3, at {@code start}. If they follow the last ones hashed, that takes constant time. */
    long of(byte[] bases, int start, boolean follows) {
        if (follows) {
            forward -= bases[start - 1] * highestPower;
            backward -= flipped(bases[start - 1]);
            append(bases[start + k - 1]);
        } else {
            forward = 0;
            backward = 0;
            for (int i = 0; i < k; i++) {
                append(bases[start + i]);
            }
        }
        return HashCommon.murmurHash3(flip == Flip.NONE ? forward : Math.min(forward, backward));
    }

    int flipped(int base) {
        return flip == Flip.COMPLEMENT ? 3 - base : base;
    }

    private void append(int base) {
        forward = forward * MULTIPLIER + base;
        backward = backward * inverse + flipped(base) * highestPower;
    }

    private static long power(int exponent) {
        return BigInteger.valueOf(MULTIPLIER)
                .modPow(BigInteger.valueOf(exponent), MODULUS)
                .longValue();
    }
}
