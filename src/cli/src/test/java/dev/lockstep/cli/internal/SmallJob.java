package dev.lockstep.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A command line that answers in JSON on cpu, and the small file that it reads. */
public record SmallJob(Path input, List<Object> line) {
    private static final Map<String, String> INPUTS = Map.of(
            "graph", "a b 2\nb c 1\nc a 4\nc d 1\nd e 3\ne f 1\nf c 2\nf g 5\n",
            "decimals", "a b 0.5\nb c 1.25\nc a 2\nc d 0.125\n",
            "tree", "a b\nb c\nd e\n",
            "star", "h a\nh b\nh c\nh d\n",
            "code", "v1 c1\nv1 c2\nv1 c3\nv2 c1\nv2 c2\nv2 c3\nv3 c1\nv3 c2\n",
            "many", "Bw\nA_\nCr\n",
            "words", "abc\nbcd\ncde\nxy\n",
            "reads", ">one\nACGTTGCA\n>two\nTTGCAAGG\n",
            "hypergraph", "2 4\n1 2 3\n3 4\n",
            "trapezoids", "1 3 1 3\n2 4 2 4\n6 7 6 7\n");

    /** Takes an input's name followed by a command, such as {@code graph girth --count}. */
    public static SmallJob of(Path folder, String inputAndQuestion) throws IOException {
        List<String> words = List.of(inputAndQuestion.split(" "));
        Path input = Files.writeString(folder.resolve("input"), INPUTS.get(words.get(0)));
        List<Object> line = new ArrayList<>(words.subList(1, words.size()));
        line.addAll(List.of("--json", "--device=cpu", input));
        return new SmallJob(input, line);
    }
}
