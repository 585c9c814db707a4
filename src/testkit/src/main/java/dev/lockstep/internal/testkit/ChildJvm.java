package dev.lockstep.internal.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What a main class printed in a JVM of its own, for behaviour that belongs to a whole process. */
public record ChildJvm(String out, String err) {
    /** Runs in a folder, on this JVM's class path, and asserts that it succeeds. */
    public static ChildJvm run(Path folder, Map<String, String> environment, Class<?> main, String... options)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS"); // The JVM would announce it on standard error.
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), main.getSimpleName() + " hangs");
        } finally {
            process.destroyForcibly();
        }
        ChildJvm printed = new ChildJvm(Files.readString(out), Files.readString(err));
        assertEquals(0, process.exitValue(), printed.toString());
        return printed;
    }
}
