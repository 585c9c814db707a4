package dev.lockstep.cli.internal;

import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.Tuning;
import java.util.function.Consumer;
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
            paramLabel = "erew|crew|crcw",
            description = "Run on the simulator, and refuse what this PRAM model forbids.")
    private @Nullable PramModel model;

    @Option(names = "--tuning", paramLabel = "cpu|gpu", description = "Shape the work for this kind of device.")
    private @Nullable Tuning tuning;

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
            settings = settings.withModel(model);
        }
        return tuning == null ? settings : settings.withTuning(tuning);
    }

    /** Opens a device with these options, the seed included. */
    public Lockstep open(String deviceName, Consumer<String> notes) {
        Lockstep lockstep = Lockstep.open(settings(deviceName, notes));
        lockstep.setSeed(seed);
        return lockstep;
    }
}
