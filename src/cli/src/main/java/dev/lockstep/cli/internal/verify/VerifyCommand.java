package dev.lockstep.cli.internal.verify;

import dev.lockstep.Lockstep;
import dev.lockstep.cli.internal.terminal.HostCommand;
import dev.lockstep.core.BadInputException;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.questions.internal.DeviceOptions;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.records.Json;
import dev.lockstep.questions.internal.records.SavedJson;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "lockstep verify [COMMAND [its options]] [options] INPUT... RESULT",
        description = {
            "Check a saved JSON result against its input, trusting nothing in it.",
            "Without COMMAND, the result is checked as an answer to the question that it states."
        })
public final class VerifyCommand extends HostCommand {
    /** The options that a named command would bring. */
    static final class OwnOptions {
        @Option(names = "--json", description = "Print the verdict as JSON.")
        private boolean json;

        @Mixin
        private final DeviceOptions devices = new DeviceOptions();
    }

    @Parameters(index = "0", paramLabel = "INPUT", description = "The input, or - for standard input.")
    private String input;

    @Parameters(
            index = "1",
            paramLabel = "RESULT",
            description = "What --json or batch wrote, or - for standard input.")
    private String result;

    /** With more than two arguments the last is the result, and the others are files that make one input. */
    @Parameters(index = "2..*", hidden = true)
    private List<String> moreInput = new ArrayList<>();

    private final OwnOptions own = new OwnOptions();

    @Override
    public Object optionsWithoutQuestion() {
        return own;
    }

    @Override
    protected void declareFiles() {
        if (!moreInput.isEmpty()) {
            moreInput.add(0, result);
            result = moreInput.remove(moreInput.size() - 1);
        }
        declareInput(input);
        declareInput(result);
        declareOutput(null);
        if (hasQuestion()) {
            declareOtherInputs(question());
        }
    }

    @Override
    protected int run() throws IOException {
        if (input.equals("-") && result.equals("-")) {
            throw new UsageException("only one of INPUT and RESULT can be standard input");
        }
        DeviceOptions devices = hasQuestion() ? question().devices() : own.devices;
        try (SavedRecords records = new SavedRecords(result);
                Lockstep lockstep = devices.open(devices.device(), this::note, watcher())) {
            records.load(source(result), input);
            output(out -> {
                SavedJson record = records.next();
                while (record != null) {
                    record = verifyRun(record, records, lockstep, out);
                }
            });
        }
        return 0;
    }

    /** Checks the records of one run, and returns the first of the next run's, if the result holds several. */
    private @Nullable SavedJson verifyRun(SavedJson first, SavedRecords records, Lockstep lockstep, OutputStream out)
            throws IOException {
        SavedJson record = first;
        requireAnswer(first);
        Question<?, ?> question = commandOf(first);
        if (!moreInput.isEmpty()) {
            question.setMoreInput(moreInput);
        }
        if (!question.otherInputs().isEmpty()) {
            // Only the record names them, and the output is not yet in place.
            declareOtherInputs(question);
            guard().check();
        }
        try (Verification<?> verification = new Verification<>(question, source(input), lockstep)) {
            SavedJson next;
            while (true) {
                verification.check(record);
                next = records.next();
                if (next == null || startsRun(next)) {
                    break;
                }
                record = next;
                requireAnswer(record);
                if (!hasQuestion() && !questionOf(record).equals(questionOf(first))) {
                    throw record.bad("answers another question than the one before it");
                }
            }
            verification.finish();
            out.write(verdict(verification));
            return next;
        } catch (CheckFailedException e) {
            throw new CheckFailedException(result + ":" + record.line() + ": " + e.getMessage(), e);
        } catch (BadInputException e) {
            if (record.has("summary") && e.file().equals(result)) {
                throw new BadInputException(result, e.line(), e.reason() + ", since it was saved with --summary", e);
            }
            throw e;
        }
    }

    private static boolean startsRun(SavedJson record) {
        return record.has("graphs")
                || (record.has("graph") && record.get("graph").asLong() == 1);
    }

    private void requireAnswer(SavedJson record) {
        if (record.has("version") && record.get("version").asLong() != FileJob.RECORD_VERSION) {
            throw record.bad(
                    "has version " + record.get("version") + ", and this Lockstep reads " + FileJob.RECORD_VERSION);
        } else if (record.has("error")) {
            throw new BadInputException(result, record.line(), "records a failure, not an answer");
        }
    }

    private Question<?, ?> commandOf(SavedJson record) {
        if (hasQuestion()) {
            return question();
        } else if (!record.has("command")) {
            throw record.bad("names no command; name it yourself, as in: lockstep verify paths INPUT RESULT");
        }
        List<String> question = questionOf(record);
        List<String> options = question.subList(1, question.size());
        try {
            Question<?, ?> command = Questions.withOptions(question.get(0), options);
            // Otherwise a record could pass for a summary, or pick a device.
            if (!Set.copyOf(command.shapingOptions()).equals(Set.copyOf(options))) {
                throw record.bad("has options that --json does not write: " + String.join(" ", options));
            }
            return command;
        } catch (UsageException | IllegalArgumentException e) {
            throw record.bad("asks no valid question: " + e.getMessage());
        }
    }

    private static List<String> questionOf(SavedJson record) {
        List<String> words = new ArrayList<>();
        words.add(record.get("command").asString());
        if (record.has("options")) {
            record.get("options").asList().forEach(option -> words.add(option.asString()));
        }
        return words;
    }

    private byte[] verdict(Verification<?> verification) throws IOException {
        Question<?, ?> command = verification.question();
        if (hasQuestion() ? question().common().json() : own.json) {
            return Json.line(json -> {
                json.writeStringField("input", input);
                json.writeNumberField("graphs", verification.graphs());
                FileJob.writeQuestion(command, json);
                json.writeBooleanField("verified", true);
                if (verification.remark() != null) {
                    json.writeStringField("remark", verification.remark());
                }
                if (verification.unproved() != null) {
                    json.writeStringField("unproved", verification.unproved());
                }
            });
        }
        String question = (command.name() + " " + String.join(" ", command.shapingOptions())).strip();
        String line = "verified: " + question + " on " + input + ", " + Plurals.count(verification.graphs(), "graph");
        if (verification.remark() != null) {
            line += "; " + verification.remark();
        }
        if (verification.unproved() != null) {
            line = "partly " + line + "; " + verification.unproved();
        }
        return (Failure.oneLine(line) + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
