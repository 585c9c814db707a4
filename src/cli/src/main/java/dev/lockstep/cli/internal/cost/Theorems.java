package dev.lockstep.cli.internal.cost;

import static dev.lockstep.core.internal.cost.NamedModel.CRCW_ARBITRARY;
import static dev.lockstep.core.internal.cost.NamedModel.CRCW_PRIORITY;
import static dev.lockstep.core.internal.cost.NamedModel.CREW;
import static dev.lockstep.core.internal.cost.NamedModel.EREW;

import dev.lockstep.cli.internal.cost.Theorem.Bound;
import dev.lockstep.core.internal.cost.NamedModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Every claim about cost in the five papers. */
public final class Theorems {
    /** Stands for a file with a large path set in the graph. */
    static final String START = "START";

    private static final Bound LOG = logTo(1, "log n");
    private static final Bound LOG2 = logTo(2, "log² n");
    private static final Bound LOG3 = logTo(3, "log³ n");
    private static final Bound LOG4 = logTo(4, "log⁴ n");
    private static final Bound LOG5 = logTo(5, "log⁵ n");
    private static final Bound LINEAR = new Bound("n+m", InputSize::items);
    private static final Bound N5 = new Bound("n⁵", size -> size.power(5));
    private static final Bound N3 = new Bound("n³", size -> size.power(3));
    private static final Bound TEXT_SQUARED = new Bound("‖S‖²", size -> Math.pow((double) size.m(), 2));

    private static final String NO_HYPERGRAPH_SET =
            "It cites the independent sets of Goldberg and Spencer and of Dahlhaus,"
                    + " Karpinski and Kelsen, which are not implemented. Luby's search stands in: it is faster, but may need n⁴ processors.";

    private final List<Theorem> all = new ArrayList<>();
    private String paper = "";
    private String label = "";
    private String subject = "";
    private String command = "";

    private Theorems() {}

    static List<Theorem> all() {
        Theorems theorems = new Theorems();
        theorems.ueharaChenHe();
        theorems.chen();
        theorems.ueharaChen();
        theorems.maIwamaMa();
        theorems.paper = "Honma";
        theorems.about("Theorem 1", "trapezoid forest", "trapezoid-forest")
                .claim(EREW, LOG, new Bound("n/log n", size -> size.power(1) / size.log()), "")
                .headline("Spanning forest of a trapezoid graph");
        return List.copyOf(theorems.all);
    }

    /** Finds the theorem about a question, or with {@code anyAlgorithm} one about another algorithm for it. */
    public static Optional<Theorem> about(String command, List<String> question, boolean anyAlgorithm) {
        Theorem best = null;
        int bestFit = -1;
        for (Theorem theorem : all()) {
            int fit = theorem.command().get(0).equals(command) ? theorem.fit(question, anyAlgorithm) : -1;
            if (fit > bestFit) {
                best = theorem;
                bestFit = fit;
            }
        }
        return Optional.ofNullable(best);
    }

    private void ueharaChenHe() {
        paper = "Uehara, Chen and He";
        Bound sampled = new Bound("Δ²(n+m)/log n", size -> Math.pow(size.maxDegree(), 2) * size.items() / size.log());
        String random = "paths --algorithm=random";
        String derandomized = "paths --algorithm=derandomized";
        about("Theorem 2.5", "path set, randomized", random)
                .claim(
                        CRCW_PRIORITY,
                        LOG,
                        LINEAR,
                        "The counts include [sorting the random ranks](simulator.md#random-ranks-by-priority-writes).")
                .headline("Maximal set of paths, randomized");
        about("Theorem 2.10", "directed path set, randomized", random + " --directed")
                .claim(CRCW_PRIORITY, LOG, LINEAR, "");
        about("Corollary 2.11", "the same from a given set", random + " --directed --extend=" + START)
                .claim(CRCW_PRIORITY, LOG, LINEAR, "");
        about("Theorem 3.2", "path set", derandomized)
                .claim(
                        EREW,
                        LOG2,
                        sampled,
                        "The printed F1′ has a gap, and is [repaired](paths.md#the-repair-of-f1). Step 2.2.8 scores the old graph under the new set, which Lemma 2.6 bounds as well.")
                .headline("Maximal set of paths, deterministic");
        about("Theorem 3.3", "directed path set", derandomized + " --directed").claim(EREW, LOG2, sampled, "");
        about("Corollary 3.4", "the same from a given set", derandomized + " --directed --extend=" + START)
                .claim(EREW, LOG2, sampled, "");
        about("Theorem 4.6", "superstring with flipping, randomized", "superstring --algorithm=random --flip=reverse")
                .claim(CRCW_PRIORITY, levelsOf(LOG), TEXT_SQUARED, "")
                .headline("Short superstring, randomized");
        Bound processors = new Bound("‖S‖² + n⁴/log n", size -> TEXT_SQUARED.at(size) + size.power(4) / size.log());
        about("Theorem 4.6", "superstring with flipping", "superstring --algorithm=derandomized --flip=reverse")
                .claim(EREW, levelsOf(LOG2), processors, "");
    }

    private void chen() {
        paper = "Chen";
        String matching = "paths --algorithm=matching";
        about("Theorem 3", "path set by matchings", matching)
                .claim(
                        CRCW_ARBITRARY,
                        LOG4,
                        LINEAR,
                        "Israeli and Shiloach's matching is [replaced](paths.md#algorithms) by one that meets both forms.")
                .headline("Maximal set of paths, by matchings")
                .claim(EREW, LOG3, N5, "");
        about("Corollary 4", "the same from a given set", matching + " --extend=" + START)
                .claim(CRCW_ARBITRARY, LOG4, LINEAR, "")
                .claim(EREW, LOG3, N5, "");
        about("Corollary 5", "paths of bounded length", matching + " --max-length=3")
                .claim(CRCW_ARBITRARY, LOG4, LINEAR, "")
                .claim(EREW, LOG3, N5, "");
        about("Corollary 6", "directed path set from a given set", matching + " --directed --extend=" + START)
                .claim(
                        CRCW_ARBITRARY,
                        LOG4,
                        LINEAR,
                        "Printed with O(n) processors; the method has one for each arc too.")
                .claim(EREW, LOG3, N5, "");
        about("Theorem 9", "superstring", "superstring --algorithm=matching")
                .claim(CRCW_ARBITRARY, levelsOf(LOG4), TEXT_SQUARED, "")
                .claim(EREW, levelsOf(LOG3), new Bound("‖S‖² + n⁵", size -> TEXT_SQUARED.at(size) + N5.at(size)), "");
        about("Theorem 15", "induced paths", "linear-forest --algorithm=hypergraph")
                .claim(EREW, LOG5, N3, "")
                .except(NO_HYPERGRAPH_SET);
    }

    private void ueharaChen() {
        paper = "Uehara and Chen";
        Bound square = new Bound("n²", size -> size.power(2));
        Bound fourth = new Bound("n⁴", size -> size.power(4));
        String random = "linear-forest --algorithm=random";
        String derandomized = "linear-forest --algorithm=derandomized";
        String hypergraph = "linear-forest --algorithm=hypergraph";
        about("Theorem 10", "linear forest, randomized", random)
                .claim(CRCW_PRIORITY, LOG, square, "")
                .headline("Maximal linear forest, randomized");
        about("Theorem 11", "linear forest", derandomized)
                .claim(EREW, LOG2, fourth, "")
                .headline("Maximal linear forest, deterministic");
        about("Theorem 15", "linear forest by a hypergraph", hypergraph)
                .claim(EREW, LOG5, N3, "")
                .headline("Maximal linear forest, on fewer processors")
                .except(NO_HYPERGRAPH_SET);
        String whole = "The counts are of the whole run, which starts with the reduction.";
        about("Theorem 3", "reduction to the restricted problem, randomized", random)
                .claim(CRCW_PRIORITY, LOG, square, whole);
        about("Theorem 3", "reduction to the restricted problem", derandomized)
                .claim(EREW, LOG2, fourth, whole)
                .claim(EREW, LOG3, square, "The counts repeat the run of the row above.")
                .except(
                        "It cites Goldberg and Spencer's independent set, which is not implemented. Luby's search stands in, and may need n⁴ processors.");
    }

    private void maIwamaMa() {
        paper = "Ma, Iwama and Ma";
        Bound product = new Bound("n³/log n", size -> size.power(3) / size.log());
        Bound stars = new Bound("nm/log n", size -> size.power(1) * (double) size.m() / size.log());
        String matrix = "girth --algorithm=matrix";
        about("Lemma 2.1", "all breadth-first trees", "distances --algorithm=matrix")
                .claim(CREW, LOG2, product, "The counts are of the distances; those of Theorem 2.2 include the trees.");
        about("Theorem 2.2", "shortest cycle", matrix)
                .claim(CREW, LOG2, product, "")
                .headline("Shortest cycle");
        about("Theorem 3.2", "shortest odd cycle", matrix + " --parity=odd").claim(CREW, LOG2, product, "");
        about("Theorem 3.2", "shortest even cycle", matrix + " --parity=even")
                .claim(CREW, LOG2, product, "The printed algorithm is wrong; the counts are of its repair.");
        about("Theorem 4.1", "a triangle", "cycles --algorithm=star --length=3")
                .claim(CREW, LOG, stars, "")
                .headline("Finding a triangle");
        about("Theorem 4.2", "a 4-cycle", "cycles --algorithm=star --length=4")
                .claim(CREW, LOG, stars, "The printed algorithm misses some; the counts are of its repair.");
        about("Section 5", "shortest cycle of a weighted digraph", matrix + " --directed --weighted")
                .claim(CREW, LOG2, product, "The claim holds for shortest and shortest odd cycles, not for even ones.");
    }

    private Theorems about(String newLabel, String newSubject, String newCommand) {
        label = newLabel;
        subject = newSubject;
        command = newCommand;
        return this;
    }

    private Theorems claim(NamedModel model, Bound time, Bound processors, String remark) {
        all.add(new Theorem(
                paper, label, subject, model, time, processors, List.of(command.split(" ")), remark, "", ""));
        return this;
    }

    /** Says why the last claim is not met on every input. */
    private void except(String shortfall) {
        Theorem last = all.remove(all.size() - 1);
        all.add(last.with(shortfall, last.task()));
    }

    /** Puts the last claim in the page's first table. */
    private Theorems headline(String task) {
        Theorem last = all.remove(all.size() - 1);
        all.add(last.with(last.shortfall(), task));
        return this;
    }

    private static Bound logTo(int exponent, String text) {
        return new Bound(text, size -> Math.pow(size.log(), exponent));
    }

    /** With ε fixed, the levels of overlap number O(log ‖S‖). */
    private static Bound levelsOf(Bound each) {
        return new Bound(each.text() + " · log ‖S‖", size -> each.at(size) * InputSize.log(size.m()));
    }
}
