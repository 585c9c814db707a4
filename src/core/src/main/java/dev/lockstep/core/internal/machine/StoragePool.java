package dev.lockstep.core.internal.machine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps freed memory for reuse, because the first touch of fresh memory can cost more than an algorithm. */
final class StoragePool {
    private static final int MOST_IDLE = 96;
    private static final long SMALL_BYTES = 16 << 20;

    private final List<Storage> idle = new ArrayList<>();
    private long idleBytes;
    private long liveBytes;
    private long peakBytes;

    /** Returns the smallest idle storage that fits without wasting much. */
    @Nullable
    Storage reuse(Element element, int length, boolean exactly) {
        long bytes = (long) length * element.bytes();
        long most = exactly ? bytes : 2 * bytes + 4096;
        Storage best = null;
        for (Storage storage : idle) {
            if (storage.bytes() <= most && storage.canBack(element, length)) {
                best = storage;
                most = storage.bytes() - 1;
            }
        }
        if (best != null) {
            idle.remove(best);
            idleBytes -= best.bytes();
        }
        return best;
    }

    /** Releases the longest idle storage until pooling adds at most a quarter to the peak, and all fits the limit. */
    void makeRoom(long bytes, long limit) {
        long peak = Math.max(peakBytes, liveBytes + bytes);
        long allowed = Math.min(limit, peak + peak / 4 + SMALL_BYTES);
        while (!idle.isEmpty() && liveBytes + idleBytes + bytes > allowed) {
            releaseOldest();
        }
    }

    void lend(Storage storage) {
        liveBytes += storage.bytes();
        peakBytes = Math.max(peakBytes, liveBytes);
    }

    void giveBack(Storage storage) {
        liveBytes -= storage.bytes();
        if (!storage.canBack(storage.element(), 0)) {
            storage.release();
            return;
        }
        idle.add(storage);
        idleBytes += storage.bytes();
        if (idle.size() > MOST_IDLE) {
            releaseOldest();
        }
    }

    void releaseIdle() {
        while (!idle.isEmpty()) {
            releaseOldest();
        }
    }

    long liveBytes() {
        return liveBytes;
    }

    private void releaseOldest() {
        Storage oldest = idle.remove(0);
        idleBytes -= oldest.bytes();
        oldest.release();
    }
}
