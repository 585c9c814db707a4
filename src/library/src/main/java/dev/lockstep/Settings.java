package dev.lockstep;

import dev.lockstep.core.PramModel;
import dev.lockstep.core.Tuning;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where and how a {@link Lockstep} runs. Immutable: each {@code with} method returns a changed copy. */
public final class Settings {
    private final String device;
    private final int threads;
    private final @Nullable Tuning tuning;
    private final PramModel model;
    private final Consumer<String> notes;

    private Settings(String device, int threads, @Nullable Tuning tuning, PramModel model, Consumer<String> notes) {
        this.device = device;
        this.threads = threads;
        this.tuning = tuning;
        this.model = model;
        this.notes = notes;
    }

    /** Returns {@code auto} on all cores, with notes on standard error. */
    public static Settings defaults() {
        return new Settings(
                "auto",
                Runtime.getRuntime().availableProcessors(),
                null,
                PramModel.CRCW,
                note -> System.err.println("lockstep: " + note));
    }

    /**
     * Chooses {@code auto}, {@code gpu}, {@code opencl}, {@code opencl:N}, {@code cpu} or {@code simulator}. Only
     * {@code auto} ever falls back to another device.
     */
    public Settings withDevice(String device) {
        if (!device.matches("auto|gpu|opencl(:[0-9]{1,6})?|cpu|simulator")) {
            throw new IllegalArgumentException(
                    "unknown device '" + device + "'; use auto, gpu, opencl, opencl:N, cpu or simulator");
        }
        return new Settings(device, threads, tuning, model, notes);
    }

    /** Limits the threads of {@code cpu} and of an OpenCL CPU device. */
    public Settings withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("at least one thread is needed");
        }
        return new Settings(device, threads, tuning, model, notes);
    }

    /** Forces a tuning in place of the device's own. */
    public Settings withTuning(Tuning tuning) {
        return new Settings(device, threads, tuning, model, notes);
    }

    /** Makes the simulator refuse any tick that a model forbids. */
    public Settings withModel(PramModel model) {
        return new Settings(device, threads, tuning, model, notes);
    }

    /** Sends remarks, such as that {@code auto} found no OpenCL device, elsewhere. */
    public Settings withNotes(Consumer<String> notes) {
        return new Settings(device, threads, tuning, model, notes);
    }

    /** Returns the device as it was asked for. */
    public String device() {
        return device;
    }

    /** Returns the thread limit. */
    public int threads() {
        return threads;
    }

    /** Returns the forced tuning, if any. */
    public Optional<Tuning> tuning() {
        return Optional.ofNullable(tuning);
    }

    /** Returns the strongest model that the simulator accepts. */
    public PramModel model() {
        return model;
    }

    /** Returns where remarks go. */
    public Consumer<String> notes() {
        return notes;
    }
}
