package dev.lockstep.questions.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The register of questions. It holds their classes by name, so that a run loads only the one that it asks. */
public final class Questions {
    private static final Map<String, String> CLASSES = new LinkedHashMap<>();

    static {
        CLASSES.put("info", "info.InfoQuestion");
        CLASSES.put("paths", "paths.PathsQuestion");
        CLASSES.put("matching", "paths.MatchingQuestion");
        CLASSES.put("independent-set", "independent.IndependentSetQuestion");
        CLASSES.put("linear-forest", "forests.LinearForestQuestion");
        CLASSES.put("planar-subgraph", "planar.PlanarSubgraphQuestion");
        CLASSES.put("girth", "girth.GirthQuestion");
        CLASSES.put("cycles", "cycles.CyclesQuestion");
        CLASSES.put("distances", "distances.DistancesQuestion");
        CLASSES.put("diameter", "diameter.DiameterQuestion");
        CLASSES.put("superstring", "strings.SuperstringQuestion");
        CLASSES.put("trapezoid-forest", "trapezoids.TrapezoidForestQuestion");
    }

    /** The names of the commands that ask them, in the order of the help. */
    public static final List<String> NAMES = List.copyOf(CLASSES.keySet());

    private Questions() {}

    /** Returns a fresh question, whose options are still to be set. */
    public static Question<?, ?> create(String name) {
        String className = CLASSES.get(name);
        if (className == null) {
            throw new UsageException("'" + name + "' is not one of " + String.join(", ", NAMES));
        }
        try {
            Question<?, ?> question = Class.forName("dev.lockstep.questions.internal." + className)
                    .asSubclass(Question.class)
                    .getDeclaredConstructor()
                    .newInstance();
            question.named(name);
            return question;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns a question with its options set, from arguments that name no input. */
    public static Question<?, ?> withOptions(String name, List<String> options) {
        Question<?, ?> question = create(name);
        OptionParser.finish(question, OptionParser.parse(OptionParser.model(name, question), options));
        return question;
    }
}
