package dev.lockstep.cli.internal.cost;

import dev.lockstep.core.internal.cost.NamedModel;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * What a paper claims that an algorithm costs.
 *
 * @param command the command that runs the algorithm, then its options as {@code --name=value}
 * @param remark what a reader should know about a difference, or nothing
 * @param shortfall why some input is known to break the claim, whatever the counts say, or nothing
 * @param task what the algorithm does in plain words if this is one of the main claims, or nothing
 */
public record Theorem(
        String paper,
        String label,
        String subject,
        NamedModel model,
        Bound time,
        Bound processors,
        List<String> command,
        String remark,
        String shortfall,
        String task) {
    /** A function of the input's size, without its constant factor. */
    public record Bound(String text, ToDoubleFunction<InputSize> function) {
        double at(InputSize size) {
            return Math.max(1, function.applyAsDouble(size));
        }
    }

    Theorem with(String newShortfall, String newTask) {
        return new Theorem(paper, label, subject, model, time, processors, command, remark, newShortfall, newTask);
    }

    public String name() {
        return paper + ", " + label;
    }

    public String claim() {
        return "O(" + time.text() + ") time with O(" + processors.text() + ") processors on " + model.title();
    }

    /** The claimed work is the time on all the processors. */
    double work(InputSize size) {
        return time.at(size) * processors.at(size);
    }

    /** Counts the options that this theorem shares with a question, or returns -1 if it needs one that is absent. */
    int fit(List<String> question, boolean anyAlgorithm) {
        int shared = 0;
        for (String option : command.subList(1, command.size())) {
            boolean algorithm = option.startsWith("--algorithm=");
            String wanted = algorithm || option.startsWith("--parity=") || option.startsWith("--length=")
                    ? option
                    : option.replaceFirst("=.*", "");
            if (question.stream()
                    .anyMatch(given -> given.toLowerCase(Locale.ROOT).startsWith(wanted))) {
                shared++;
            } else if (!(algorithm && anyAlgorithm)) {
                return -1;
            }
        }
        return shared;
    }
}
