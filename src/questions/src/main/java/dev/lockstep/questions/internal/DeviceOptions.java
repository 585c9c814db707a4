package dev.lockstep.questions.internal;

import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.questions.internal.input.JobWatcher;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a job runs. */
public final class DeviceOptions {
    @Option(
            names = "--device",
            paramLabel = "DEVICE",
            description = "auto (default), gpu, opencl, opencl:N, cpu or simulator.")
    private @Nullable String device;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of randomized algorithms (default 0).")
    private long seed;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use (default: one a core).")
    private @Nullable Integer threads;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "Run on the simulator, and refuse what this PRAM forbids: erew, crew, crcw-common,"
                    + " crcw-arbitrary, crcw-priority or crcw.")
    private @Nullable NamedModel model;

    @Option(names = "--tuning", paramLabel = "cpu|gpu", description = "Shape the work for this kind of device.")
    private @Nullable Tuning tuning;

    @Option(names = "--device-memory", paramLabel = "SIZE", description = "The most OpenCL memory, as in 512M or 2G.")
    private @Nullable String deviceMemory;

    /** Returns the device as it was asked for. */
    public String device() {
        if (device != null) {
            return device;
        }
        return model != null ? "simulator" : "auto";
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads != null ? threads : Runtime.getRuntime().availableProcessors();
    }

    /** Returns these options as settings for a device, which need not be the one asked for. */
    public Settings settings(String deviceName, Consumer<String> notes) {
        if (model != null && !deviceName.equals("simulator")) {
            throw new UsageException("--model needs --device simulator");
        }
        Settings settings = Settings.defaults()
                .withDevice(deviceName)
                .withThreads(threads())
                .withNotes(notes);
        if (model != null) {
            settings = settings.withModel(model.model()).withWriteRule(model.rule());
        }
        if (deviceMemory != null) {
            settings = settings.withDeviceMemory(bytes(deviceMemory));
        }
        return tuning == null ? settings : settings.withTuning(tuning);
    }

    /** Opens a device with these options, the seed included. */
    public Lockstep open(String deviceName, Consumer<String> notes) {
        return open(deviceName, notes, JobWatcher.NONE);
    }

    /** Opens a device whose calls report to a watcher. */
    public Lockstep open(String deviceName, Consumer<String> notes, JobWatcher watcher) {
        return open(settings(deviceName, notes), watcher);
    }

    /** Opens a device with the seed of these options, and settings that were made from them. */
    public Lockstep open(Settings settings, JobWatcher watcher) {
        Lockstep lockstep =
                Lockstep.open(watcher.equals(JobWatcher.NONE) ? settings : settings.withProgress(watcher::reported));
        lockstep.setSeed(seed);
        return lockstep;
    }

    private static long bytes(String size) {
        Matcher parts =
                Pattern.compile("([0-9]+(?:\\.[0-9]+)?)([KMGT]?)(?:I?B)?").matcher(size.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new UsageException("--device-memory takes a size such as 512M or 2G, not '" + size + "'");
        }
        int powers = parts.group(2).isEmpty() ? 0 : "KMGT".indexOf(parts.group(2)) + 1;
        return (long) Math.scalb(Double.parseDouble(parts.group(1)), 10 * powers);
    }
}
