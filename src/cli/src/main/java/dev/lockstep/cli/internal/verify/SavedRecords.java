package dev.lockstep.cli.internal.verify;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.questions.internal.files.Spool;
import dev.lockstep.questions.internal.input.Source;
import dev.lockstep.questions.internal.records.Json;
import dev.lockstep.questions.internal.records.SavedJson;
import java.io.CharConversionException;
import java.io.File;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The records that a saved result holds for one input, read one at a time. */
final class SavedRecords implements AutoCloseable {
    private final String file;
    private final Spool copy = new Spool(Spool.temporaryFolder());
    private @Nullable JsonParser parser;
    private String wanted = "";

    SavedRecords(String file) {
        this.file = file;
    }

    /** Reads the result, and finds the input's records: by its name if there are several inputs, as after a batch. */
    void load(Source result, String input) throws IOException {
        try (Input opened = result.open(null)) {
            opened.stream().transferTo(copy);
        }
        Set<String> names = inputNames();
        List<String> alike = names.stream()
                .filter(name -> new File(name).getName().equals(new File(input).getName()))
                .toList();
        if (names.isEmpty()) {
            throw new BadInputException(file, 0, "holds no record; save one with --json");
        } else if (names.contains(input)) {
            wanted = input;
        } else if (names.size() == 1 || alike.size() == 1) {
            wanted = names.size() == 1 ? names.iterator().next() : alike.get(0);
        } else {
            throw new BadInputException(file, 0, "has records of " + names.size() + " inputs, but none of " + input);
        }
        parser = Json.parser(copy.read());
    }

    /** Returns the input's next record, or null after the last. */
    @Nullable
    SavedJson next() throws IOException {
        while (parser != null && parser.nextToken() != null) {
            SavedJson record;
            try {
                record = SavedJson.read(parser, file);
            } catch (JsonProcessingException | NumberFormatException e) {
                throw fault(parser, "holds a value that cannot be read");
            }
            if ((record.has("input") ? record.get("input").asString() : "").equals(wanted)) {
                return record;
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        copy.close();
    }

    /** Also finds any fault of syntax, before the input is read. */
    private Set<String> inputNames() throws IOException {
        Set<String> names = new LinkedHashSet<>();
        JsonParser scan = Json.parser(copy.read());
        try (scan) {
            for (JsonToken token = scan.nextToken(); token != null; token = scan.nextToken()) {
                if (token != JsonToken.START_OBJECT) {
                    throw fault(scan, "is not a JSON record; save one with --json");
                }
                names.add(inputName(scan));
            }
        } catch (JsonEOFException e) {
            throw fault(scan, "the record is truncated");
        } catch (JsonProcessingException e) {
            throw fault(
                    scan,
                    "is not JSON as --json writes it: " + e.getOriginalMessage().split(" \\(|: was", -1)[0]);
        } catch (CharConversionException e) {
            throw fault(scan, "is not JSON as --json writes it");
        }
        return names;
    }

    private static String inputName(JsonParser scan) throws IOException {
        String name = "";
        while (scan.nextToken() != JsonToken.END_OBJECT) {
            boolean isInput = scan.currentName().equals("input");
            scan.nextToken();
            name = isInput ? scan.getText() : name;
            scan.skipChildren();
        }
        return name;
    }

    private BadInputException fault(JsonParser scan, String reason) {
        return new BadInputException(file, scan.currentLocation().getLineNr(), reason);
    }
}
