package dev.lockstep.spark.internal;

import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;

/**
 * What Spark's settings say about how many tasks may use one GPU at once.
 *
 * @param gpusPerTask the fraction that a task is assigned, or 0 if Spark assigns no GPUs
 * @param executorCores 0 if an executor takes all the cores of its computer
 * @param tasks how many the job has
 */
record GpuSharing(double gpusPerTask, int executorCores, int tasks) implements Serializable {
    static GpuSharing of(SparkConf conf, int tasks) {
        String master = conf.get("spark.master", "");
        Matcher threads = Pattern.compile("local\\[([0-9]+)").matcher(master);
        boolean oneByDefault = master.equals("local") || master.equals("yarn") || master.startsWith("k8s:");
        int cores = threads.lookingAt()
                ? Integer.parseInt(threads.group(1))
                : conf.getInt("spark.executor.cores", oneByDefault ? 1 : 0);
        return new GpuSharing(conf.getDouble("spark.task.resource.gpu.amount", 0), cores, tasks);
    }

    /** Without an assignment, all of an executor's tasks pick the same GPU. */
    int tasksOnOneGpu(int coresPerTask) {
        int cores = executorCores > 0 ? executorCores : Runtime.getRuntime().availableProcessors();
        int atOnce = gpusPerTask > 0 ? (int) (1 / gpusPerTask + 1e-9) : cores / coresPerTask;
        return Math.max(1, Math.min(tasks, atOnce));
    }
}
