package dev.lockstep.questions.internal.records;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** Writes some fields of the JSON object that is open. */
@FunctionalInterface
public interface JsonFields {
    void write(JsonGenerator json) throws IOException;
}
