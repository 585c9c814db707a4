package dev.lockstep.checks.internal.release;

import dev.lockstep.checks.internal.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** One of Lockstep's two programs, compiled. The guard knows nothing of it but its entry. */
record Build(String mainClass, List<Path> classPath) {
    private static final String TERMINAL = "dev.lockstep.cli.internal.Main";

    /** Returns the classes of every module, as the tests see them. */
    static Build compiled() {
        return new Build(TERMINAL, Project.classPath(System.getProperty("java.class.path")));
    }

    /** Returns the jar that users run under {@code -Dlockstep.packaged}, and otherwise the compiled classes. */
    static Build today() {
        return Boolean.getBoolean("lockstep.packaged") ? terminalOf(Project.ROOT) : compiled();
    }

    static Build terminalOf(Path checkout) {
        return new Build(TERMINAL, List.of(checkout.resolve("src/cli/target/lockstep.jar")));
    }

    /** Returns the packaged Spark job, beside the libraries of the Spark that today's build uses. */
    static Build sparkOf(Path checkout) throws IOException {
        Path spark = Project.ROOT.resolve("src/spark/target/spark.classpath");
        return new Build("dev.lockstep.spark.Main", Project.classPath(Files.readString(spark)))
                .behind(checkout.resolve("src/spark/target/lockstep-spark.jar"));
    }

    /** Returns this build with some classes that take precedence over its own. */
    Build behind(Path jarOrFolder) {
        List<Path> longer = new ArrayList<>(classPath);
        longer.add(0, jarOrFolder);
        return new Build(mainClass, longer);
    }

    /** Returns Lockstep's own class files, of those whose names are wanted. */
    Map<String, byte[]> classes(Predicate<String> wanted) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        for (Path part : classPath) {
            if (Files.isDirectory(part) || Files.exists(part) && part.toString().endsWith(".jar")) {
                Project.contents(part, name -> name.matches("dev/lockstep/.*\\.class") && wanted.test(name))
                        .forEach(classes::putIfAbsent);
            }
        }
        return classes;
    }
}
