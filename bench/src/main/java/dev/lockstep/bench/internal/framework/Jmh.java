package dev.lockstep.bench.internal.framework;

import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs a JMH benchmark that reports seconds, for a suite. It does not fork: the suite has a JVM of its own, and
 * contestants that run back to back meet the same state of the machine.
 */
public final class Jmh {
    private Jmh() {}

    public static Timing time(String contestant, Class<?> type, String method, Map<String, String> parameters)
            throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.forks(0)
                .include(type.getName() + "." + method + "$")
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        parameters.forEach(options::param);
        RunResult result = new Runner(options.build()).runSingle();
        return Timing.of(
                contestant,
                result.getAggregatedResult().getIterationResults().stream()
                        .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
                        .toArray());
    }
}
