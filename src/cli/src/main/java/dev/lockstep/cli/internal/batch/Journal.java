package dev.lockstep.cli.internal.batch;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.lockstep.core.BadInputException;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.files.InputFile;
import dev.lockstep.questions.internal.files.OutputKind;
import dev.lockstep.questions.internal.files.Spool;
import dev.lockstep.questions.internal.records.Json;
import dev.lockstep.questions.internal.records.SavedJson;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A batch's records so far, in a file that only grows. Its first line gives the version and the job. Each entry is a
 * line that describes one input, that input's records, and a line with the CRC-32 of both, so an entry that a crash cut
 * short is seen and dropped. Of two entries for one input, the later counts. A last line marks a finished batch.
 */
public final class Journal implements AutoCloseable {
    static final OutputKind FILE_KIND = new OutputKind("the journal of a batch", "\\{\"journal\":");

    private static final int VERSION = 1;
    private static final String KIND = "lockstep batch";
    private static final byte[] FINISHED = "{\"finished\":true}\n".getBytes(StandardCharsets.UTF_8);
    private static final int LONGEST_LINE = 1 << 20;
    private static final long NANOS_BETWEEN_SYNCS = 2_000_000_000L;

    private record Entry(InputFile file, int exitCode, long start, long length) {}

    private final FileChannel channel;
    private final String name;
    private final boolean lasting;
    private final Map<String, Entry> entries = new HashMap<>();
    private long end;
    private long lastSync = System.nanoTime();

    private Journal(FileChannel channel, String name, boolean lasting) {
        this.channel = channel;
        this.name = name;
        this.lasting = lasting;
    }

    /** Returns a journal that goes when it is closed, for a batch that cannot be resumed. */
    public static Journal temporary() throws IOException {
        return new Journal(Spool.scratchFile(Spool.temporaryFolder()), "the temporary journal", false);
    }

    /** Starts or resumes the journal of a job, which is described in words. Unfinished work is never overwritten. */
    public static Journal open(Path file, String job, boolean resume) throws IOException {
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            Journal journal = new Journal(channel, file.toString(), true);
            journal.lock();
            journal.recover(job, resume);
            return journal;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /** Returns whether a file, as it is now, has been answered without a failure. */
    public synchronized boolean isDone(InputFile file) {
        Entry entry = entries.get(file.name());
        return entry != null && entry.exitCode() == 0 && entry.file().equals(file);
    }

    /** Returns how many files have an entry. */
    public synchronized int size() {
        return entries.size();
    }

    public synchronized boolean has(InputFile file) {
        return entries.containsKey(file.name());
    }

    public synchronized void append(InputFile file, int exitCode, Spool records) throws IOException {
        byte[] description = Json.line(json -> {
            json.writeStringField("input", file.name());
            json.writeNumberField("size", file.size());
            json.writeNumberField("modified", file.modified());
            json.writeNumberField("exitCode", exitCode);
            json.writeNumberField("bytes", records.size());
        });
        CheckedOutputStream out = new CheckedOutputStream(atEnd(), new CRC32());
        out.write(description);
        records.read().transferTo(out);
        out.write(checksumLine(out.getChecksum().getValue()));
        out.flush();
        entries.put(file.name(), new Entry(file, exitCode, end + description.length, records.size()));
        end = channel.position();
        // A killed process loses nothing that it wrote. Only a power cut can, and then a few seconds' work at most.
        if (lasting && System.nanoTime() - lastSync > NANOS_BETWEEN_SYNCS) {
            channel.force(false);
            lastSync = System.nanoTime();
        }
    }

    /** Returns the records of a file that has an entry. */
    public synchronized InputStream records(InputFile file) {
        Entry entry = entries.get(file.name());
        if (entry == null) {
            throw new IllegalStateException(name + " has nothing for " + file.name());
        }
        return Spool.slice(channel, entry.start(), entry.length());
    }

    /** Forgets every entry of a temporary journal, once they have all been passed on. */
    synchronized void clear() throws IOException {
        entries.clear();
        end = 0;
        channel.truncate(0);
    }

    /** Marks the batch as finished, so that a new one may replace it. */
    public synchronized void finish() throws IOException {
        try (OutputStream out = atEnd()) {
            out.write(FINISHED);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private OutputStream atEnd() throws IOException {
        return new BufferedOutputStream(Channels.newOutputStream(channel.position(end)));
    }

    private void lock() throws IOException {
        boolean locked;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            locked = false;
        }
        if (!locked) {
            throw new UsageException("another batch is writing " + name);
        }
    }

    private void recover(String job, boolean resume) throws IOException {
        byte[] header = Json.line(json -> {
            json.writeStringField("journal", KIND);
            json.writeNumberField("version", VERSION);
            json.writeStringField("job", job);
        });
        InputStream in = new BufferedInputStream(Spool.slice(channel, 0, channel.size()), 1 << 16);
        byte[] first = line(in);
        boolean neverStarted =
                first.length < header.length && Arrays.equals(first, Arrays.copyOf(header, first.length));
        if (!neverStarted) {
            String earlierJob = jobOf(first);
            end = first.length;
            boolean finished = readEntries(in);
            if (resume && !earlierJob.equals(job)) {
                throw new UsageException(name + " is the journal of '" + earlierJob + "', not of '" + job + "'");
            } else if (!resume && !finished && !entries.isEmpty()) {
                throw new UsageException(name + " holds an unfinished batch; go on with --resume, or delete it");
            }
        }
        if (neverStarted || !resume) {
            clear();
            OutputStream out = atEnd();
            out.write(header);
            out.flush();
            end = header.length;
        }
        channel.truncate(end);
    }

    private String jobOf(byte[] firstLine) throws IOException {
        SavedJson header = parse(firstLine);
        if (header == null
                || !header.has("journal")
                || !header.get("journal").toString().equals(KIND)) {
            throw new BadInputException(name, 1, "is not the journal of a batch");
        }
        long version = header.get("version").asLong();
        if (version != VERSION) {
            throw new BadInputException(name, 1, "has version " + version + ", and this Lockstep reads " + VERSION);
        }
        return header.get("job").asString();
    }

    /** Reads up to the first entry that is not whole, and returns whether the batch had finished. */
    private boolean readEntries(InputStream in) throws IOException {
        while (true) {
            CheckedInputStream checked = new CheckedInputStream(in, new CRC32());
            byte[] description = line(checked);
            Entry entry = entry(description);
            if (entry == null || checked.skip(entry.length()) != entry.length()) {
                return Arrays.equals(description, FINISHED);
            }
            byte[] checksum = checksumLine(checked.getChecksum().getValue());
            if (!Arrays.equals(line(in), checksum)) {
                return false;
            }
            entries.put(entry.file().name(), entry);
            end = entry.start() + entry.length() + checksum.length;
        }
    }

    private @Nullable Entry entry(byte[] description) throws IOException {
        SavedJson saved = parse(description);
        try {
            return saved == null
                    ? null
                    : new Entry(
                            new InputFile(
                                    saved.get("input").asString(),
                                    saved.get("size").asLong(),
                                    saved.get("modified").asLong()),
                            saved.get("exitCode").asInt(),
                            end + description.length,
                            saved.get("bytes").asLong());
        } catch (BadInputException damaged) {
            return null;
        }
    }

    private @Nullable SavedJson parse(byte[] line) throws IOException {
        try {
            boolean whole = line.length > 2 && line[0] == '{' && line[1] == '"' && line[line.length - 1] == '\n';
            return whole ? SavedJson.read(line, name) : null;
        } catch (JsonProcessingException damaged) {
            return null;
        }
    }

    /** Returns the next line with its end, if it has one. */
    private static byte[] line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0 && line.size() < LONGEST_LINE; next = in.read()) {
            line.write(next);
            if (next == '\n') {
                break;
            }
        }
        return line.toByteArray();
    }

    private static byte[] checksumLine(long checksum) {
        return (HexFormat.of().toHexDigits((int) checksum) + "\n").getBytes(StandardCharsets.US_ASCII);
    }
}
