package dev.lockstep.questions.internal.files;

import dev.lockstep.questions.internal.input.Source;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where the files that a user names are kept: this computer's disks, or a cluster's file systems. */
public interface Storage {
    /** Returns a file as an input, which is opened later. */
    Source source(String name, Consumer<String> notes);

    /** Returns a file's size and time, which are 0 if it is missing. */
    InputFile describe(String name);

    /** Returns the names of what a folder holds, without the folder's own, or null if it is no folder. */
    @Nullable
    List<String> children(String name);

    /** Returns the full name of a folder's child. */
    String child(String folder, String child);

    /** Returns the full name of what a manifest names relative to itself. */
    String beside(String manifest, String name);

    /** Returns one spelling for all the names of a folder's entry. Two links to one file are two entries. */
    String entry(String name);

    /**
     * Returns a key that is equal for all names, links included, of a file that exists or is yet to be written. It is
     * null for a pipe or device, which keeps nothing that could be lost.
     */
    @Nullable
    Object identity(String name);

    /** Returns up to so many of a file's first bytes, and none if it is missing. */
    byte[] head(String name, int most) throws IOException;

    /** Fails if a file could not be written, and clears what killed runs left unfinished beside it. */
    void prepareToWrite(String name) throws IOException;
}
