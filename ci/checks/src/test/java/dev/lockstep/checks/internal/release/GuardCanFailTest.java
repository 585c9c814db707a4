package dev.lockstep.checks.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import javassist.Modifier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages today's compiled classes, and expects the guard to say so. */
@Tag("slow")
class GuardCanFailTest {
    private static final Release FIRST = new Release("0.1.0");

    @TempDir
    Path temporary;

    private interface Edit {
        void apply(CtClass type) throws Exception;
    }

    @Test
    void aRemovedMethodIsFound() throws Exception {
        assertThat(breaksAfter("core/Graph", type -> type.removeMethod(type.getDeclaredMethod("vertexCount"))))
                .contains("dev.lockstep.core.Graph.vertexCount: METHOD_REMOVED");
    }

    @Test
    void aHiddenMethodOfTheSparkJobIsFound() throws Exception {
        assertThat(breaksAfter(
                        "spark/Main", type -> type.getDeclaredMethod("main").setModifiers(Modifier.STATIC)))
                .anyMatch(found -> found.startsWith("dev.lockstep.spark.Main.main: "));
    }

    @Test
    void anInterfaceMayGainAMethod() throws Exception {
        assertThat(breaksAfter(
                        "core/Graph",
                        type -> type.addMethod(
                                CtNewMethod.abstractMethod(CtClass.intType, "gained", null, null, type))))
                .isEmpty();
    }

    @Test
    void aRemovedFlagIsFound() throws IOException {
        List<String> lines = Release.lines(FIRST.flags()).stream()
                .filter(line -> line.startsWith("girth "))
                .toList();
        try (Shell shell = new Shell(without("--budget"), temporary)) {
            assertThat(Flags.refusals(shell, lines)).singleElement().asString().startsWith("girth --budget");
        }
    }

    @Test
    void aLineThatIsAcceptedButNowFailsIsFound() throws IOException {
        try (Shell shell = new Shell(Build.today(), temporary)) {
            assertThat(Flags.refusals(shell, List.of("girth graph.txt", "! girth broken.mtx")))
                    .isEmpty();
            assertThat(Flags.refusals(shell, List.of("girth broken.mtx"))).hasSize(1);
        }
    }

    @Test
    void aRemovedKeyIsFound() throws IOException {
        try (Shell shell = new Shell(without("uploaded"), temporary)) {
            assertThat(ReleaseGuardTest.missingKeys(shell, FIRST))
                    .isNotEmpty()
                    .filteredOn(key -> !key.contains(".bytes.uploaded"))
                    .isEmpty();
        }
    }

    private List<String> breaksAfter(String name, Edit edit) throws Exception {
        String file = "dev/lockstep/" + name + ".class";
        Map<String, byte[]> classes = PublicApi.classes(Build.compiled());
        CtClass type = new ClassPool(true).makeClass(new ByteArrayInputStream(classes.get(file)));
        edit.apply(type);
        classes.put(file, type.toBytecode());
        return PublicApi.breaks(FIRST.api(), PublicApi.write(classes, temporary.resolve("api.jar")));
    }

    /** Returns today's program with a word misspelt wherever a class holds it. */
    private Build without(String word) throws IOException {
        String misspelt = word.substring(0, word.length() - 1) + "Z";
        Map<String, byte[]> changed = new TreeMap<>();
        Build.today().classes(name -> true).forEach((name, bytes) -> {
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            if (text.contains(word)) {
                changed.put(name, text.replace(word, misspelt).getBytes(StandardCharsets.ISO_8859_1));
            }
        });
        return Build.today().behind(PublicApi.write(changed, temporary.resolve("damaged.jar")));
    }
}
