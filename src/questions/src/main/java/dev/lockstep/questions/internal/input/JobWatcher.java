package dev.lockstep.questions.internal.input;

import dev.lockstep.core.Progress;
import dev.lockstep.formats.internal.io.ReadMeter;

/** Is told how a job goes, so that it can show that to somebody. Its methods must return at once. */
public interface JobWatcher {
    /** Watches nothing. */
    JobWatcher NONE = new JobWatcher() {};

    /** What a job spends its time on. */
    enum Activity {
        READING,
        SOLVING,
        CHECKING,
        WRITING
    }

    default void opened(ReadMeter file) {}

    default void began(Activity activity) {}

    /** Takes a report of the library call that is running. */
    default void reported(Progress progress) {}
}
