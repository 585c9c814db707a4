package dev.lockstep.core;

/** How far a running call has come. Programs do not implement this interface. */
public interface Progress {
    /** Returns how much of {@link #total} is done. A call with several stages may count each from zero. */
    long done();

    /** Returns the whole amount, in a unit of the algorithm's choice, or 0 if it is unknown. */
    long total();

    /** Returns the rounds of the algorithm's main loop so far, which is all there is to show without a total. */
    int rounds();

    /** Returns a short remark, such as the bounds proved so far, or an empty text. */
    String status();
}
