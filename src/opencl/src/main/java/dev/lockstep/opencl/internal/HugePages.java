package dev.lockstep.opencl.internal;

import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Sizes;
import java.nio.ByteBuffer;

/** Host memory that Linux may back with 2 MiB pages, which makes first touch and random access much cheaper. */
final class HugePages {
    static final long PAGE_BYTES = 2 << 20;

    private static final int READ_AND_WRITE = 3;
    private static final int PRIVATE_AND_ANONYMOUS = 0x22;
    private static final int MADV_HUGEPAGE = 14;
    private static final int STAGGER_BYTES = 4096 + 384;
    private static final int STAGGERS = 16;

    private final Pointer mapping;
    private final long mappedBytes;
    private final Pointer start;

    /** Arrays that all began on a page's boundary would compete for the same cache sets, so the serial shifts each. */
    HugePages(long bytes, int serial) {
        int stagger = Math.floorMod(serial, STAGGERS) * STAGGER_BYTES;
        mappedBytes = stagger + bytes + PAGE_BYTES;
        mapping = Libc.mmap(null, mappedBytes, READ_AND_WRITE, PRIVATE_AND_ANONYMOUS, -1, 0);
        if (Pointer.nativeValue(mapping) == -1) {
            throw new ResourceLimitException("the host has no room for another " + Sizes.format((double) bytes));
        }
        Pointer aligned = mapping.share(-Pointer.nativeValue(mapping) & (PAGE_BYTES - 1));
        Libc.madvise(aligned, stagger + bytes, MADV_HUGEPAGE);
        start = aligned.share(stagger);
    }

    static boolean areAvailable() {
        return Platform.isLinux() && Platform.is64Bit() && (Platform.isIntel() || Platform.isARM());
    }

    /** Returns a view of the first byte, which is how JOCL takes an address. */
    ByteBuffer address() {
        return start.getByteBuffer(0, 1);
    }

    void release() {
        Libc.munmap(mapping, mappedBytes);
    }
}
