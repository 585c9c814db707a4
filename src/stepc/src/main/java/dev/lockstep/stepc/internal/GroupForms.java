package dev.lockstep.stepc.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A program's group forms. They are full OpenCL C, so only their signatures are checked and rewritten. */
final class GroupForms {
    private static final Pattern FORM = Pattern.compile("kernel\\s+void\\s+(\\w+)_groups\\s*\\(([^)]*)\\)\\s*\\{");
    private static final Pattern WANTED_SIZE = Pattern.compile("(?m)^#define WANTED_GROUP_SIZE (\\d+)");
    private static final Pattern FIELD = Pattern.compile("(?:\\.|->)\\s*(\\w+)");
    private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\(");

    private final List<Function> steps;
    private final Map<String, String> sources = new LinkedHashMap<>();
    private final Map<String, Function> covered = new LinkedHashMap<>();
    private OptionalInt wantedGroupSize = OptionalInt.empty();

    GroupForms(List<Function> steps) {
        this.steps = steps;
    }

    void add(String file, String source) {
        Matcher form = FORM.matcher(source);
        while (form.find()) {
            int line = lineAt(source, form.start());
            String name = form.group(1);
            Function step = steps.stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new StepcException(file, line, "there is no step " + name));
            String expected = step.parameters().stream()
                    .map(parameter -> ", " + parameter)
                    .collect(Collectors.joining("", "int first_processor", ""));
            String asWritten = step.syntax().parameter().stream()
                    .map(parameter -> "," + parameter.getText())
                    .collect(Collectors.joining("", "intfirst_processor", ""));
            String actual = form.group(2).replaceAll("\\s", "");
            if (!actual.equals(asWritten) && !actual.equals(expected.replace(" ", ""))) {
                throw new StepcException(file, line, name + "_groups must take (" + expected + ")");
            }
            covered.put(name, step);
        }
        Matcher wanted = WANTED_SIZE.matcher(source);
        if (wanted.find()) {
            wantedGroupSize = OptionalInt.of(Integer.parseInt(wanted.group(1)));
        }
        sources.put(file, source);
    }

    /**
     * A form may use a field that its step does not. Such a step is therefore also sent every field that has the name
     * of one in the forms' text, or of one that a helper called there uses.
     */
    void widenSteps(Collection<Function> functions) {
        Set<String> fields = matches(FIELD);
        Set<String> called = matches(CALL);
        for (Function function : functions) {
            if (called.contains(function.name())) {
                function.used().names().forEach(name -> fields.add(lastPart(name)));
            }
        }
        for (Function step : covered.values()) {
            step.parameters().stream()
                    .flatMap(parameter -> parameter.leaves().stream())
                    .map(Variable::name)
                    .filter(name -> fields.contains(lastPart(name)))
                    .forEach(step.sent()::add);
        }
    }

    OptionalInt wantedGroupSize() {
        return wantedGroupSize;
    }

    boolean covers(Function step) {
        return covered.containsKey(step.name());
    }

    String text() {
        StringBuilder text = new StringBuilder();
        sources.forEach((file, source) -> text.append("#ifdef GROUP_SIZE\n#line 1 \"%s\"\n%s\n#endif\n"
                .formatted(file, FORM.matcher(source).replaceAll(this::opening))));
        return text.toString();
    }

    static int lineAt(String source, int position) {
        return (int) source.substring(0, position + 1).lines().count();
    }

    /** It takes as many lines as the signature did, so that a compiler's messages name the right ones. */
    private String opening(MatchResult form) {
        Function step = Objects.requireNonNull(covered.get(form.group(1)));
        return "kernel void %s_groups(int first_processor%s) {%s%s"
                .formatted(
                        step.name(),
                        KernelSignature.parameters(step),
                        KernelSignature.gathering(step),
                        form.group().replaceAll("[^\n]", ""));
    }

    private Set<String> matches(Pattern pattern) {
        return sources.values().stream()
                .flatMap(source -> pattern.matcher(source).results())
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String lastPart(String name) {
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('>')) + 1);
    }
}
