package dev.lockstep.cli.internal.run;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.opencl.internal.ProgramCache;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** A program's classes, and the generated Java from which a fault is traced to a step's line. */
final class BuiltProgram {
    /** Tells the program's frames in a stack trace from all others. */
    static final String LOADER = "program";

    private final Map<String, byte[]> entries = new TreeMap<>();

    /** Takes it from a cache folder, or else builds it and leaves it there. */
    static BuiltProgram of(ProgramFiles files, @Nullable Path cacheFolder) {
        ProgramCache cache = cacheFolder == null ? null : new ProgramCache(cacheFolder);
        String key = key(files);
        byte[] stored = cache == null ? null : cache.load(key);
        if (stored != null) {
            return unpack(stored);
        }
        // Asked first, because a JRE may lack even the compiler's interfaces.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new ResourceLimitException("a JDK is needed to compile " + files.driver() + ", and the Java in "
                    + System.getProperty("java.home") + " has no compiler; install a JDK, or set JAVA_HOME to one");
        }
        BuiltProgram built = ProgramCompiler.compile(files);
        if (cache != null) {
            cache.store(key, built::pack);
        }
        return built;
    }

    void addClass(String className, byte[] code) {
        entries.put(className + ".class", code);
    }

    void addGenerated(String className, String text) {
        entries.put(className + ".java", text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the generated text that holds a class, or nothing for the driver's. */
    String generated(String className) {
        byte[] text = entries.getOrDefault(className.replaceFirst("\\$.*", "") + ".java", new byte[0]);
        return new String(text, StandardCharsets.UTF_8);
    }

    /** Each loader has static fields of its own, so one run leaves nothing for the next. */
    ClassLoader newLoader() {
        ClassLoader loader = new ClassLoader(LOADER, BuiltProgram.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = entries.get(name + ".class");
                if (code == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, code, 0, code.length);
            }
        };
        loader.setDefaultAssertionStatus(true);
        return loader;
    }

    /** Names all that the classes depend on: the texts, this Java, and this build of Lockstep. */
    private static String key(ProgramFiles files) {
        StringBuilder key = new StringBuilder("driver " + files.className() + " on Java " + Runtime.version());
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            File jar = new File(entry);
            key.append('\n').append(jar.getAbsolutePath() + " " + jar.length() + " " + jar.lastModified());
        }
        files.texts()
                .forEach((file, text) -> key.append('\0')
                        .append(files.folder().relativize(file))
                        .append('\0')
                        .append(text));
        return key.toString();
    }

    private byte[] pack() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static BuiltProgram unpack(byte[] packed) {
        BuiltProgram built = new BuiltProgram();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(packed))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                built.entries.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return built;
    }
}
