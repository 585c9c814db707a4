package dev.lockstep.questions.internal.files;

import java.io.File;

/** A file of a batch as it was when listed. If its size or time changes, its old records no longer count. */
public record InputFile(String name, long size, long modified) {
    public static InputFile of(String name) {
        File file = new File(name);
        return new InputFile(name, file.length(), file.lastModified());
    }
}
