package dev.lockstep;

import dev.lockstep.core.Cost;
import dev.lockstep.core.Round;
import java.util.List;
import java.util.Optional;

/** How one call ran. Programs do not implement this interface. */
public interface RunReport {
    /** Returns {@code opencl}, {@code cpu} or {@code simulator}. */
    String device();

    /** Returns the algorithm's name on the command line. */
    String algorithm();

    /** Returns the seed in force, which deterministic algorithms ignore. */
    long seed();

    /** Returns the rounds of the algorithm's main loop. */
    int rounds();

    /** Returns the time taken by device start, kernel compilation and upload. */
    double setupSeconds();

    /** Returns all the other time, an algorithm's own preprocessing included. */
    double computeSeconds();

    /**
     * Returns the longest time for which one launch kept the device, compilation aside. A GPU that drives a display
     * ends a launch after about two seconds.
     */
    double longestLaunchSeconds();

    /** Returns the number of steps launched. */
    long launches();

    /** Returns the bytes given to the machine. */
    long bytesUploaded();

    /** Returns the bytes read back from the machine. */
    long bytesDownloaded();

    /** Returns the most memory that the machine's buffers held at one time. */
    long peakBytes();

    /** Returns what the simulator counted, if it was the device. */
    Optional<Cost> cost();

    /** Returns each round's state if the simulator ran {@linkplain Settings#withRoundTrace with a trace}, else none. */
    List<Round> trace();
}
