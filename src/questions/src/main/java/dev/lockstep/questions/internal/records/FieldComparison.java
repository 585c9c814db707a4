package dev.lockstep.questions.internal.records;

import dev.lockstep.core.CheckFailedException;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Holds the fields of a saved object that no checker has seen, such as a size, to what they should be. */
public final class FieldComparison {
    private FieldComparison() {}

    /**
     * Requires the same fields with the same values. Lists and objects that a checker has asked for may differ, and only
     * a summary may lack any.
     */
    public static void requireAgreement(SavedJson saved, JsonFields truth) throws IOException {
        SavedJson expected = toSaved(truth);
        for (String field : saved.fieldNames()) {
            if (expected.has(field)) {
                requireEqual(saved, expected, field);
            } else if (!saved.wasAskedFor(field)) {
                throw new CheckFailedException("\"" + field + "\" is no part of this answer");
            }
        }
        for (String field : expected.fieldNames()) {
            SavedJson value = expected.get(field);
            if (!saved.has(field) && !(saved.isSummary() && (value.isList() || value.isObject()))) {
                throw saved.bad("has no \"" + field + "\"");
            }
        }
    }

    /** Requires each object to be exactly as it should be, though a checker has asked for it. */
    public static void requireSameObjects(SavedJson saved, JsonFields truth) {
        SavedJson expected;
        try {
            expected = toSaved(truth);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        for (String field : expected.fieldNames()) {
            if (expected.get(field).isObject() && !saved.get(field).sameValueAs(expected.get(field))) {
                throw new CheckFailedException("\"" + field + "\" does not agree with the rest of the answer");
            }
        }
    }

    /** Requires some fields to be right if they are there, and says nothing of the others. */
    public static void requireWhereGiven(SavedJson saved, JsonFields truth) throws IOException {
        SavedJson expected = toSaved(truth);
        for (String field : expected.fieldNames()) {
            if (saved.has(field)) {
                requireEqual(saved, expected, field);
            }
        }
    }

    private static void requireEqual(SavedJson saved, SavedJson expected, String field) {
        boolean checked = saved.wasAskedFor(field);
        SavedJson claim = saved.get(field);
        SavedJson truth = expected.get(field);
        boolean compound = claim.isList() || claim.isObject();
        if ((compound && checked) || claim.sameValueAs(truth)) {
            return;
        }
        String values = claim + ", but should be " + truth;
        throw new CheckFailedException("\"" + field + "\" is " + (values.length() > 120 ? "wrong" : values));
    }

    private static SavedJson toSaved(JsonFields fields) throws IOException {
        return SavedJson.read(Json.line(fields), "the answer");
    }
}
