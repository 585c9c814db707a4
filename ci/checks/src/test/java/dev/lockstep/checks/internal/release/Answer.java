package dev.lockstep.checks.internal.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** A command line, with its exit code and what it wrote. */
record Answer(String question, int exitCode, String text) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int LONGEST_LIST = 200;
    private static final List<String> KEPT_FIELDS =
            List.of("input", "graph", "vertices", "edges", "command", "algorithm", "seed", "result", "verified");

    static Answer ask(Shell shell, String question) throws IOException {
        Shell.Outcome outcome = shell.run(question);
        StringBuilder text = new StringBuilder(outcome.out());
        for (Path file : shell.files("out\\..*")) {
            text.append(Files.readString(file));
            Files.delete(file);
        }
        Answer answer = new Answer(question, outcome.exitCode(), text.toString());
        return answer.isLarge() ? answer.withDigests() : answer;
    }

    static List<Answer> read(Path file) throws IOException {
        List<Answer> answers = new ArrayList<>();
        for (String entry : Files.readString(file).substring(2).split("(?md)^\\$ ")) {
            String[] parts = entry.split("\n", 3);
            answers.add(new Answer(parts[0], Integer.parseInt(parts[1].substring("exit ".length())), parts[2]));
        }
        return answers;
    }

    /** Returns the form that {@link #read} reads. */
    String entry() {
        return "$ " + question + "\nexit " + exitCode + "\n" + text;
    }

    /** The input is generated, and the answer's long lists are kept only as digests. */
    boolean isLarge() {
        return question.contains(" large-");
    }

    boolean describesComputer() {
        return question.startsWith("devices");
    }

    /** Returns the JSON objects, or none if the answer is other text. */
    List<JsonNode> records() throws IOException {
        return text.startsWith("{")
                ? JSON.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll()
                : List.of();
    }

    /** Returns the path of every JSON value, alone and with its type, as in {@code .result.paths[][] STRING}. */
    Set<String> keys() throws IOException {
        Set<String> keys = new TreeSet<>();
        records().forEach(record -> addKeys("", record, keys));
        return keys;
    }

    /** Returns whether a later answer says all that this one does. It may have more fields, and other run figures. */
    boolean isKeptBy(Answer later) throws IOException {
        List<JsonNode> records = records();
        List<JsonNode> laterRecords = later.records();
        if (records.isEmpty()) {
            return equals(later);
        }
        boolean kept = exitCode == later.exitCode && records.size() == laterRecords.size();
        for (int i = 0; kept && i < records.size(); i++) {
            for (String field : KEPT_FIELDS) {
                kept &= !records.get(i).has(field)
                        || isKept(records.get(i).get(field), laterRecords.get(i).path(field));
            }
        }
        return kept;
    }

    private static boolean isKept(JsonNode value, JsonNode later) {
        if (value.isObject()) {
            return value.properties().stream().allMatch(field -> isKept(field.getValue(), later.path(field.getKey())));
        }
        if (!value.isArray()) {
            return value.equals(later);
        }
        boolean kept = later.isArray() && value.size() == later.size();
        for (int i = 0; kept && i < value.size(); i++) {
            kept = isKept(value.get(i), later.get(i));
        }
        return kept;
    }

    private static void addKeys(String path, JsonNode value, Set<String> keys) {
        keys.add(path);
        if (!value.isNull()) {
            keys.add(path + " " + value.getNodeType());
        }
        value.properties().forEach(field -> addKeys(path + "." + field.getKey(), field.getValue(), keys));
        if (value.isArray()) {
            value.forEach(element -> addKeys(path + "[]", element, keys));
        }
    }

    private Answer withDigests() throws IOException {
        StringBuilder shorter = new StringBuilder();
        for (JsonNode record : records()) {
            for (Map.Entry<String, JsonNode> field :
                    List.copyOf(record.path("result").properties())) {
                if (field.getValue().size() > LONGEST_LIST) {
                    byte[] list = field.getValue().toString().getBytes(StandardCharsets.UTF_8);
                    ((ObjectNode) record.get("result")).put(field.getKey(), "digest " + UUID.nameUUIDFromBytes(list));
                }
            }
            shorter.append(record).append('\n');
        }
        return new Answer(question, exitCode, shorter.toString());
    }
}
