package dev.lockstep.spark.internal;

import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.resource.ResourceInformation;
import org.jspecify.annotations.Nullable;

/** A question with its options, in the form that travels to executors. */
record PortableQuestion(String name, List<String> options, GpuSharing sharing) implements Serializable {
    /** The rest is for each task's context and kernels. */
    private static final double SHARED_PART_OF_MEMORY = 0.85;

    /** Returns the question as the running task should answer it: on its own cores and its share of its own GPU. */
    @SuppressWarnings("deprecation") // What replaces cpus() is missing before Spark 4.3.
    PortableQuestion forTask(TaskContext task) {
        ResourceInformation gpus = task.resourcesJMap().get("gpu");
        String address = gpus != null && gpus.addresses().length > 0 ? gpus.addresses()[0] : null;
        return forTask(task.cpus(), address, ExecutorDevices::ofThisProcess);
    }

    /** The user's own threads and memory come later among the options, and so override the task's. */
    PortableQuestion forTask(int cores, @Nullable String gpuAddress, Supplier<ExecutorDevices> devices) {
        String device = create().devices().device();
        if (gpuAddress != null && List.of("auto", "gpu", "opencl").contains(device)) {
            device = devices.get().at(gpuAddress, device.equals("opencl")).id();
        }
        List<String> own = new ArrayList<>(List.of("--threads=" + cores));
        int sharers = sharing.tasksOnOneGpu(cores);
        if (sharers > 1 && !List.of("cpu", "simulator").contains(device)) {
            devices.get()
                    .gpuMemory(device)
                    .ifPresent(bytes ->
                            own.add("--device-memory=" + (long) (SHARED_PART_OF_MEMORY * (double) bytes / sharers)));
        }
        own.addAll(options);
        own.add("--device=" + device);
        return new PortableQuestion(name, own, sharing);
    }

    Question<?, ?> create() {
        return Questions.withOptions(name, options);
    }
}
