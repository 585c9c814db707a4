package dev.lockstep.questions.internal.files;

import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.input.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Collects a batch's files, in a fixed order and each once. One that is missing is listed, and fails in its turn. */
public final class InputList {
    private final Storage storage;
    private final List<InputFile> files = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final Set<Object> own = new HashSet<>();
    private final List<String> passedOver = new ArrayList<>();
    private long hidden;
    private long repeated;

    public InputList(Storage storage) {
        this.storage = storage;
    }

    /** Keeps a file of the batch's own, such as its output, from being found in a folder. */
    public void leaveOut(String name) {
        Object identity = storage.identity(name);
        if (identity != null) {
            own.add(identity);
        }
    }

    /** Adds the inputs, then those that the manifests name. A manifest is no input itself. */
    public void addAll(List<String> inputs, List<String> manifests, Function<String, Source> open) {
        manifests.forEach(this::leaveOut);
        inputs.forEach(this::add);
        manifests.forEach(manifest -> addManifest(manifest, open.apply(manifest)));
    }

    /** Adds a file, or everything that is not hidden below a folder. */
    public void add(String name) {
        if (name.equals("-")) {
            throw new UsageException("a batch reads files; to pipe their names in, use --manifest -");
        } else if (!own.isEmpty() && own.contains(storage.identity(name))) {
            passedOver.add(name);
            return;
        } else if (!seen.add(storage.entry(name))) {
            repeated++;
            return;
        }
        List<String> children = storage.children(name);
        if (children == null) {
            files.add(storage.describe(name));
            return;
        }
        for (String child : children.stream().sorted().toList()) {
            if (child.startsWith(".")) {
                hidden++;
            } else {
                add(storage.child(name, child));
            }
        }
    }

    /** Adds what a manifest names: one file or folder a line, relative to the manifest, with # for comments. */
    private void addManifest(String manifest, Source source) {
        try (Input input = source.open(null)) {
            Lines lines = input.lines();
            while (lines.nextContent("#")) {
                String name = lines.text().strip();
                add(storage.beside(manifest, name));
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
}
