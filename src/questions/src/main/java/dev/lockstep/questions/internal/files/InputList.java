package dev.lockstep.questions.internal.files;

import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.input.Source;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Collects a batch's files, in a fixed order and each once. One that is missing is listed, and fails in its turn. */
public final class InputList {
    private final List<InputFile> files = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final Set<String> own = new HashSet<>();
    private final List<String> passedOver = new ArrayList<>();
    private long hidden;
    private long repeated;

    /** Keeps a file of the batch's own, such as its output, from being found in a folder. */
    public void leaveOut(String name) {
        own.add(identity(new File(name)));
    }

    /** Guards against {@code *.csv -o results.csv} where that is one of the user's graphs. */
    public static void refuseToReplaceAnInput(String output, List<String> inputs) {
        File file = new File(output);
        if (file.length() > 0
                && inputs.stream().anyMatch(input -> identity(new File(input)).equals(identity(file)))) {
            throw new UsageException(
                    "-o names the input " + output + ", which no earlier batch wrote; choose another name");
        }
    }

    /** Adds the inputs, then those that the manifests name. A manifest is no input itself. */
    public void addAll(List<String> inputs, List<String> manifests, Function<String, Source> open) {
        manifests.forEach(this::leaveOut);
        inputs.forEach(this::add);
        manifests.forEach(manifest -> addManifest(open.apply(manifest)));
    }

    /** Adds a file, or everything that is not hidden below a folder. */
    public void add(String name) {
        File file = new File(name);
        if (name.equals("-")) {
            throw new UsageException("a batch reads files; to pipe their names in, use --manifest -");
        } else if (own.contains(identity(file))) {
            passedOver.add(name);
            return;
        } else if (!seen.add(identity(file))) {
            repeated++;
            return;
        }
        String[] children = file.list();
        if (children == null) {
            files.add(InputFile.of(name));
            return;
        }
        Arrays.sort(children);
        for (String child : children) {
            if (child.startsWith(".")) {
                hidden++;
            } else {
                add(new File(file, child).getPath());
            }
        }
    }

    /** Adds what a manifest names: one file or folder a line, relative to the manifest, with # for comments. */
    private void addManifest(Source manifest) {
        String folder = manifest.stream() != null ? null : new File(manifest.name()).getParent();
        try (Input input = manifest.open(null)) {
            Lines lines = input.lines();
            while (lines.nextContent("#")) {
                String name = lines.text().strip();
                add(folder == null || new File(name).isAbsolute() ? name : new File(folder, name).getPath());
            }
        }
    }

    /** Returns the files, and remarks on what was passed over. */
    public List<InputFile> finish(Consumer<String> notes) {
        if (!passedOver.isEmpty()) {
            notes.accept("passed over the batch's own " + String.join(", ", passedOver));
        }
        if (hidden > 0) {
            notes.accept("passed over " + Plurals.count(hidden, "hidden file or folder", "hidden files or folders"));
        }
        if (repeated > 0) {
            notes.accept("passed over " + Plurals.count(repeated, "name") + " of what was listed already");
        }
        if (files.isEmpty()) {
            throw new UsageException("the batch has no files; name files, folders or a --manifest");
        }
        return List.copyOf(files);
    }

    /** Folders are known by their real place, which ends a loop of links; two links to one file are two inputs. */
    private static String identity(File file) {
        File absolute = file.getAbsoluteFile();
        try {
            return absolute.isDirectory() || absolute.getParentFile() == null
                    ? absolute.getCanonicalPath()
                    : new File(absolute.getParentFile().getCanonicalFile(), absolute.getName()).getPath();
        } catch (IOException unresolvable) {
            return absolute.getPath();
        }
    }
}
