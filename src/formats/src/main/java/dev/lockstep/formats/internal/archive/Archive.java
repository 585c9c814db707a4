package dev.lockstep.formats.internal.archive;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.LockstepException;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.formats.internal.io.Input;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** The regular files in a zip or tar archive, read where they are: nothing is unpacked, and no link is followed. */
public final class Archive implements AutoCloseable {
    /** The bytes that may be held in memory, and that any archive may expand to. */
    public static final int MOST_HELD = 1 << 30;

    /** How many times its size a larger archive may expand to. Text compresses by less than a tenth of that. */
    private static final int MOST_RATIO = 200;

    private static final int MOST_MEMBERS = 100_000;

    private final Input input;
    private final List<String> names = new ArrayList<>();
    private final long mostBytes;

    /** The archive, if it cannot be read twice from a file. */
    private final byte[] held;

    private final @Nullable Path file;
    private @Nullable ZipFile zip;
    private long declared;
    private int members;

    private Archive(Input input) throws IOException {
        this.input = input;
        this.file = input.isZip() ? input.plainFile() : input.regularFile();
        this.held = file == null ? input.archiveBytes().readNBytes(MOST_HELD + 1) : new byte[0];
        if (held.length > MOST_HELD) {
            throw input.limit(0, "an archive from a stream exceeds the limit of 1 GiB; save it to a file");
        }
        this.mostBytes = file == null ? MOST_HELD : Math.max(MOST_HELD, MOST_RATIO * Files.size(file));
    }

    /** Lists an archive's files. Closing the archive closes the input. */
    public static Archive of(Input input) {
        Archive archive = null;
        try {
            archive = new Archive(input);
            if (input.isZip()) {
                archive.listZip();
            } else {
                archive.listTar();
            }
            return archive;
        } catch (IOException | RuntimeException failure) {
            if (archive != null) {
                archive.close();
            }
            throw failure instanceof LockstepException own ? own : damaged(input, failure);
        }
    }

    public boolean isZip() {
        return zip != null;
    }

    /** Returns the paths of the files that are not empty. */
    public List<String> names() {
        return names;
    }

    /** Opens a file by its path. If it is the {@code last} to be read, closing it closes the archive. */
    public Input open(String name, @Nullable Charset encoding, boolean last) {
        if (names.indexOf(name) != names.lastIndexOf(name)) {
            throw input.fault(0, "holds two files named " + Input.quote(name) + "; unpack it");
        }
        try {
            Member member = zip != null ? inZip(zip, name, last) : inTar(name, last);
            Input opened = Input.open(member, input.name() + "/" + name.replaceAll("\\p{Cntrl}", "?"), encoding);
            opened.expandAtMost(mostBytes);
            return opened;
        } catch (IOException | RuntimeException failure) {
            throw failure instanceof LockstepException own ? own : damaged(input, failure);
        }
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
        input.close();
    }

    private void listZip() throws IOException {
        ZipFile opened = ZipFile.builder()
                .setSeekableByteChannel(
                        file != null ? Files.newByteChannel(file) : new SeekableInMemoryByteChannel(held))
                .get();
        zip = opened;
        for (ZipArchiveEntry entry : Collections.list(opened.getEntries())) {
            list(entry.getName(), entry.getSize(), !entry.isDirectory() && !entry.isUnixSymlink());
        }
        if (names.contains("[Content_Types].xml") || (names.contains("mimetype") && names.contains("content.xml"))) {
            throw input.fault(0, "is a workbook or another office document; save the sheet as CSV");
        }
    }

    private void listTar() throws IOException {
        try (InputStream bytes = tarBytes()) {
            TarArchiveInputStream tar = new TarArchiveInputStream(bytes);
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (!entry.isCheckSumOK()) {
                    throw new IOException("a header's checksum is wrong");
                }
                list(entry.getName(), entry.getRealSize(), isRegular(entry));
            }
            // The checksum of a compression comes last.
            bytes.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static boolean isRegular(TarArchiveEntry entry) {
        return entry.isFile() && !entry.isLink() && !entry.isSymbolicLink();
    }

    private void list(String name, long size, boolean regular) {
        declared += Math.min(size, mostBytes + 1);
        if (declared > mostBytes) {
            throw input.limit(
                    0, "the archive expands beyond the limit of " + Sizes.format((double) mostBytes) + "; unpack it");
        }
        if (++members > MOST_MEMBERS) {
            throw input.limit(0, "the archive's files are beyond the limit of " + MOST_MEMBERS);
        }
        if (regular && size > 0) {
            names.add(name);
        }
    }

    private InputStream tarBytes() {
        if (file == null) {
            return new ByteArrayInputStream(held);
        }
        Input again = Input.open(file, null);
        again.expandAtMost(mostBytes);
        return again.archiveBytes();
    }

    private Member inZip(ZipFile opened, String name, boolean last) throws IOException {
        ZipArchiveEntry entry = opened.getEntry(name);
        if (!opened.canReadEntryData(entry)) {
            throw input.fault(0, "is a zip archive that is encrypted, or compressed in a rare way; unpack it");
        }
        return new Member(opened.getInputStream(entry), entry.getCrc(), last ? this::close : () -> {});
    }

    private Member inTar(String name, boolean last) throws IOException {
        TarArchiveInputStream tar = new TarArchiveInputStream(tarBytes());
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            if (entry.getName().equals(name) && isRegular(entry)) {
                return new Member(tar, -1, last ? this::close : () -> {});
            }
        }
        tar.close();
        throw new IOException("it changed while it was read");
    }

    private static BadInputException damaged(Input input, Exception failure) {
        String kind = input.isZip() ? "zip" : "tar";
        return new BadInputException(input.name(), 0, "the " + kind + " archive is truncated or damaged", failure);
    }

    /** The library leaves a zip's checksums to its caller. A tar has none, shown as -1. */
    private static final class Member extends CheckedInputStream {
        private final long checksum;
        private final Closeable owner;

        Member(InputStream bytes, long checksum, Closeable owner) {
            super(bytes, new CRC32());
            this.checksum = checksum;
            this.owner = owner;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            if (count < 0 && checksum >= 0 && getChecksum().getValue() != checksum) {
                throw new IOException("the archive is damaged: the file's checksum is wrong");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            try (owner) {
                super.close();
            }
        }
    }
}
