package dev.lockstep.cli.internal.run;

import dev.lockstep.core.BadInputException;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.FailureException;
import dev.lockstep.stepc.internal.Stepc;
import dev.lockstep.stepc.internal.StepcException;
import dev.lockstep.stepc.internal.messages.SourceLines;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Translates a program's steps and compiles them with its driver, all in memory. The first mistake ends it. */
final class ProgramCompiler {
    private static final Pattern LAUNCHER = Pattern.compile("public static void (\\w+)\\(Machine _machine");
    private static final Pattern UNKNOWN = Pattern.compile("symbol: (?:class|variable) (\\w+)");
    private static final List<String> PACKAGES =
            List.of("dev.lockstep.steps", "dev.lockstep.primitives", "dev.lockstep.core", "dev.lockstep.formats");

    private final ProgramFiles files;
    private final Map<String, String> generated;
    private final BuiltProgram built = new BuiltProgram();

    private ProgramCompiler(ProgramFiles files, Map<String, String> generated) {
        this.files = files;
        this.generated = generated;
    }

    static BuiltProgram compile(ProgramFiles files) {
        try {
            return new ProgramCompiler(files, Stepc.classes(files.folder(), files.steps(), files.javaPackage()))
                    .compile();
        } catch (StepcException mistake) {
            throw new BadInputException(files.shown(mistake.file()), mistake.line(), mistake.reason(), mistake);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(files.driver().toString(), 0, "cannot build it: " + e.getMessage(), e);
        }
    }

    private BuiltProgram compile() throws IOException {
        List<Text> sources = new ArrayList<>();
        generated.forEach((name, text) -> {
            sources.add(new Text(name.substring(name.lastIndexOf('.') + 1), text));
            built.addGenerated(name, text);
        });
        Text driver = new Text(files.simpleName(), files.driverText());
        sources.add(driver);
        JavaCompiler javac = Objects.requireNonNull(ToolProvider.getSystemJavaCompiler());
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        List<String> options =
                List.of("-g", "-proc:none", "-XDstringConcat=inline", "-cp", System.getProperty("java.class.path"));
        try (StandardJavaFileManager disk = javac.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
            disk.setLocation(StandardLocation.SOURCE_PATH, List.of());
            if (javac.getTask(Writer.nullWriter(), new Classes(disk), found, options, null, sources)
                    .call()) {
                return built;
            }
        }
        Diagnostic<? extends JavaFileObject> error = found.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .findFirst()
                .orElseThrow();
        String reason = reason(error);
        String where = files.driver() + ":" + Math.max(1, error.getLineNumber());
        if (driver.equals(error.getSource())) {
            reason += advice(reason);
        } else if (error.getSource() instanceof Text step) {
            where = SourceLines.origin(step.text, error.getLineNumber())
                    .map(files::shown)
                    .orElse(files.driver().toString());
        }
        throw new FailureException(
                Failure.BAD_INPUT, where + ": " + reason, new IllegalStateException(error.toString()));
    }

    private static String reason(Diagnostic<?> error) {
        return error.getMessage(Locale.ROOT)
                .strip()
                .replaceAll(";?\\s*\\n\\s*", "; ")
                .replaceAll(" +", " ")
                .replace("dev.lockstep.steps.", "");
    }

    private String advice(String reason) {
        Matcher unknown = UNKNOWN.matcher(reason);
        if (unknown.find()) {
            for (String home : PACKAGES) {
                String name = home + "." + unknown.group(1);
                if (ClassLoader.getSystemResource(name.replace('.', '/') + ".class") != null) {
                    return "; add import " + name + ";";
                }
            }
            String other = unknown.group(1) + ".java";
            if (Files.isRegularFile(files.folder().resolve(other))) {
                return "; a program is one Java file, so move the class from " + other + " into it";
            }
        }
        if (generated.keySet().stream().anyMatch(name -> reason.equals("duplicate class: " + name))) {
            return "; a .cl file or a struct in one becomes a class of this name too, so rename one of them";
        }
        if (reason.matches("method .* in class \\S*Steps cannot be applied.*")) {
            return "; a launch takes the machine, the number of processors, and then the step's arguments";
        }
        if (reason.matches("incompatible types: (int|long|byte)\\[] cannot be converted to (Ints|Longs|Bytes).*")) {
            return "; machine.upload makes a read-only buffer of an array, and write fills any other";
        }
        if (!reason.matches("cannot find symbol.*Steps\\b.*")) {
            return "";
        }
        String launchers = generated.entrySet().stream()
                .flatMap(type -> LAUNCHER.matcher(type.getValue()).results().map(m -> type.getKey() + "." + m.group(1)))
                .collect(Collectors.joining(", "));
        return launchers.isEmpty() ? "; no .cl file beside it has a kernel" : "; the steps beside it are " + launchers;
    }

    private final class Text extends SimpleJavaFileObject {
        private final String text;

        Text(String simpleName, String text) {
            super(files.folder().resolve(simpleName + ".java").toUri(), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    private final class Classes extends ForwardingJavaFileManager<JavaFileManager> {
        Classes(JavaFileManager disk) {
            super(disk);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(sibling.toUri(), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            built.addClass(className, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
