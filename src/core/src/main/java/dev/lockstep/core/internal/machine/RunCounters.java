package dev.lockstep.core.internal.machine;

/** What a machine has done since {@link Backend#startRun}. */
public final class RunCounters {
    private long launches;
    private long bytesUploaded;
    private long bytesDownloaded;
    private long peakBytes;
    private long setupNanos;
    private long longestLaunchNanos;
    private int rounds;
    private boolean delivered;

    public long launches() {
        return launches;
    }

    public long bytesUploaded() {
        return bytesUploaded;
    }

    public long bytesDownloaded() {
        return bytesDownloaded;
    }

    /** Returns the most memory that buffers held at one time. */
    public long peakBytes() {
        return peakBytes;
    }

    /** Returns the time spent compiling kernels and uploading input. */
    public long setupNanos() {
        return setupNanos;
    }

    public long longestLaunchNanos() {
        return longestLaunchNanos;
    }

    /** Records the time of a launch, or of one piece of a launch that was cut up. */
    public void launchTook(long nanos) {
        longestLaunchNanos = Math.max(longestLaunchNanos, nanos);
    }

    public int rounds() {
        return rounds;
    }

    public void addSetup(long nanos) {
        setupNanos += nanos;
    }

    /** Records that part of the answer has reached the caller, so that the job must not be run again. */
    public void delivered() {
        delivered = true;
    }

    public boolean hasDelivered() {
        return delivered;
    }

    void launched() {
        launches++;
    }

    void uploaded(long bytes) {
        bytesUploaded += bytes;
    }

    void downloaded(long bytes) {
        bytesDownloaded += bytes;
    }

    void holding(long bytes) {
        peakBytes = Math.max(peakBytes, bytes);
    }

    void roundStarted() {
        rounds++;
    }
}
