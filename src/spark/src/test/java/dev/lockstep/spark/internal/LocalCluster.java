package dev.lockstep.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.testkit.Corpus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** Runs the packaged job through Spark's own submitter, with two executor processes on loopback. */
final class LocalCluster {
    private static final Path TARGET = Corpus.project().resolve("src/spark/target");

    private final Path folder;
    private final Process process;

    LocalCluster(Path folder, List<String> settings, List<String> arguments) throws IOException {
        this.folder = folder;
        // Spark's jars and nothing of Lockstep's, as on a real cluster. Spark wants the folder even if it is empty.
        String jars = Files.readString(TARGET.resolve("spark.classpath"));
        Path home = Files.createDirectories(folder.resolve("spark/jars")).getParent();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(
                List.of("-cp", jars, "org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"));
        Stream.concat(
                        settings.stream(),
                        Stream.of(
                                "spark.ui.enabled=false",
                                "spark.driver.host=127.0.0.1",
                                "spark.driver.bindAddress=127.0.0.1",
                                "spark.local.dir=" + folder,
                                "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"))
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.add(TARGET.resolve("lockstep-spark.jar").toString());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_DIST_CLASSPATH",
                        jars,
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "localhost"));
        process = builder.start();
    }

    /** Waits until the driver's log has a match, and returns it. */
    Matcher await(String pattern) throws IOException, InterruptedException {
        for (int tries = 0; tries < 6000 && process.isAlive(); tries++) {
            Matcher match = Pattern.compile(pattern).matcher(log());
            if (match.find()) {
                return match;
            }
            Thread.sleep(20);
        }
        throw new AssertionError("the log never showed " + pattern + ":\n" + log());
    }

    /** Kills an executor's process outright. */
    void kill(String executorId) {
        assertThat(process.descendants()
                        .filter(child -> commandLine(child).contains("--executor-id\0" + executorId + "\0"))
                        .map(ProcessHandle::destroyForcibly))
                .containsExactly(true);
    }

    int exitCode() throws InterruptedException {
        process.waitFor(3, TimeUnit.MINUTES);
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        return process.destroyForcibly().waitFor();
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("log")), StandardCharsets.UTF_8);
    }

    /** Java cuts a long command line short; Linux has all of it. */
    private static String commandLine(ProcessHandle child) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(child.pid()), "cmdline"));
        } catch (IOException unavailable) {
            return "";
        }
    }
}
