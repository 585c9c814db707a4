package dev.lockstep.cli.internal.batch;

import dev.lockstep.DeviceInfo;
import dev.lockstep.Devices;
import dev.lockstep.Lockstep;
import dev.lockstep.questions.internal.DeviceOptions;
import dev.lockstep.questions.internal.input.JobWatcher;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The devices of a batch, each opened once. */
public final class DevicePool implements AutoCloseable {
    private final List<Lockstep> devices = new ArrayList<>();

    private DevicePool() {}

    public static DevicePool open(DeviceOptions options, Consumer<String> notes, JobWatcher watcher) {
        DevicePool pool = new DevicePool();
        try {
            Set<String> names = select(options.device(), Devices::list);
            for (String name : names) {
                // The reports of several devices would make no one figure.
                pool.devices.add(options.open(name, notes, names.size() == 1 ? watcher : JobWatcher.NONE));
            }
            return pool;
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
    }

    /** Splits a list such as {@code opencl:0,cpu}. Among several GPUs, {@code gpu} stands for them all. */
    static Set<String> select(String asked, Supplier<List<DeviceInfo>> installed) {
        Set<String> names = new LinkedHashSet<>();
        for (String name : asked.split(",", -1)) {
            List<String> gpus = !name.equals("gpu")
                    ? List.of()
                    : installed.get().stream()
                            .filter(device -> device.kind() == DeviceInfo.Kind.GPU)
                            .map(DeviceInfo::id)
                            .toList();
            names.addAll(gpus.isEmpty() ? List.of(name) : gpus);
        }
        return names;
    }

    public List<Lockstep> devices() {
        return devices;
    }

    @Override
    public void close() {
        devices.forEach(Lockstep::close);
    }
}
