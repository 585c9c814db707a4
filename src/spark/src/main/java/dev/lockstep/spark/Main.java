package dev.lockstep.spark;

import dev.lockstep.spark.internal.SparkCommand;
import java.util.List;

/** The entry for {@code spark-submit}. Its arguments are those of {@code lockstep batch}, or {@code --split}. */
public final class Main {
    private Main() {}

    /** Exits only on failure, which is how Spark's cluster managers want it. */
    public static void main(String[] arguments) {
        int exitCode = SparkCommand.run(List.of(arguments));
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }
}
