package dev.lockstep;

import dev.lockstep.core.CrcwRule;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.Progress;
import dev.lockstep.core.Tuning;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where and how a {@link Lockstep} runs. Immutable: each {@code with} method returns a changed copy. */
public final class Settings {
    private static final Set<String> PLAIN_DEVICES = Set.of("auto", "gpu", "opencl", "cpu", "simulator");

    private String device = "auto";
    private int threads = Runtime.getRuntime().availableProcessors();
    private long deviceMemory = Long.MAX_VALUE;
    private boolean programCache = true;
    private @Nullable Tuning tuning;
    private PramModel model = PramModel.CRCW;
    private CrcwRule writeRule = CrcwRule.COMBINING;
    private boolean roundTrace;
    private Consumer<String> notes = new StandardError();
    private @Nullable Consumer<Progress> progress;

    private Settings() {}

    /** Returns {@code auto} on all cores, with notes on standard error. */
    public static Settings defaults() {
        return new Settings();
    }

    /**
     * Chooses {@code auto}, {@code gpu}, {@code opencl}, {@code opencl:N}, {@code cpu} or {@code simulator}. Only
     * {@code auto} ever falls back to another device.
     */
    public Settings withDevice(String device) {
        if (!PLAIN_DEVICES.contains(device) && !device.matches("opencl:[0-9]{1,6}")) {
            throw new IllegalArgumentException(
                    "unknown device '" + device + "'; use auto, gpu, opencl, opencl:N, cpu or simulator");
        }
        Settings changed = copy();
        changed.device = device;
        return changed;
    }

    /** Limits the threads of {@code cpu} and of an OpenCL CPU device. */
    public Settings withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("at least one thread is needed");
        }
        Settings changed = copy();
        changed.threads = threads;
        return changed;
    }

    /** Limits the bytes that a job may hold on an OpenCL device, such as one that other programs share. */
    public Settings withDeviceMemory(long bytes) {
        if (bytes < 1) {
            throw new IllegalArgumentException("the device's memory limit must be positive");
        }
        Settings changed = copy();
        changed.deviceMemory = bytes;
        return changed;
    }

    /** Chooses whether compiled kernels are kept in the user's cache folder, as they are at first. */
    public Settings withProgramCache(boolean programCache) {
        Settings changed = copy();
        changed.programCache = programCache;
        return changed;
    }

    /** Forces a tuning in place of the device's own. */
    public Settings withTuning(Tuning tuning) {
        Settings changed = copy();
        changed.tuning = tuning;
        return changed;
    }

    /** Makes the simulator refuse any tick that a model forbids. */
    public Settings withModel(PramModel model) {
        Settings changed = copy();
        changed.model = model;
        return changed;
    }

    /** Makes the simulator refuse, under {@code CRCW}, any concurrent write that a rule forbids. */
    public Settings withWriteRule(CrcwRule writeRule) {
        Settings changed = copy();
        changed.writeRule = writeRule;
        return changed;
    }

    /** Makes the simulator keep {@link RunReport#trace}, which takes longer but leaves the cost as it is. */
    public Settings withRoundTrace(boolean roundTrace) {
        Settings changed = copy();
        changed.roundTrace = roundTrace;
        return changed;
    }

    /** Sends remarks, such as that {@code auto} found no OpenCL device, elsewhere. */
    public Settings withNotes(Consumer<String> notes) {
        Settings changed = copy();
        changed.notes = notes;
        return changed;
    }

    /**
     * Tells a listener how far each call has come. It runs on the calling thread, at a call's first report and then up to
     * twenty times a second, and must not use the {@link Lockstep}. An exception that it throws ends the call.
     */
    public Settings withProgress(Consumer<Progress> listener) {
        Settings changed = copy();
        changed.progress = listener;
        return changed;
    }

    /** Returns the device as it was asked for. */
    public String device() {
        return device;
    }

    /** Returns the thread limit. */
    public int threads() {
        return threads;
    }

    /** Returns the limit on an OpenCL device's memory in bytes, which is {@code Long.MAX_VALUE} at first. */
    public long deviceMemory() {
        return deviceMemory;
    }

    /** Returns whether compiled kernels are kept on disk. */
    public boolean programCache() {
        return programCache;
    }

    /** Returns the forced tuning, if any. */
    public Optional<Tuning> tuning() {
        return Optional.ofNullable(tuning);
    }

    /** Returns the strongest model that the simulator accepts. */
    public PramModel model() {
        return model;
    }

    /** Returns the strongest write rule that the simulator accepts, which is {@code COMBINING} at first. */
    public CrcwRule writeRule() {
        return writeRule;
    }

    /** Returns whether the simulator records the state of each round. */
    public boolean roundTrace() {
        return roundTrace;
    }

    /** Returns where remarks go. */
    public Consumer<String> notes() {
        return notes;
    }

    /** Returns the listener for progress, if any. */
    public Optional<Consumer<Progress>> progress() {
        return Optional.ofNullable(progress);
    }

    private Settings copy() {
        Settings copy = new Settings();
        copy.device = device;
        copy.threads = threads;
        copy.deviceMemory = deviceMemory;
        copy.programCache = programCache;
        copy.tuning = tuning;
        copy.model = model;
        copy.writeRule = writeRule;
        copy.roundTrace = roundTrace;
        copy.notes = notes;
        copy.progress = progress;
        return copy;
    }

    private static final class StandardError implements Consumer<String> {
        @Override
        public void accept(String note) {
            System.err.println("lockstep: " + note);
        }
    }
}
