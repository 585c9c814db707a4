package dev.lockstep.checks.internal.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The classes outside packages named {@code internal}, and what japicmp says of two versions of them. */
final class PublicApi {
    /** Lockstep's interfaces are for use, not for implementing. */
    private static final Set<JApiCompatibilityChangeType> ALLOWED = Set.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE,
            JApiCompatibilityChangeType.METHOD_NEW_DEFAULT,
            JApiCompatibilityChangeType.METHOD_NEW_STATIC_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT);

    private PublicApi() {}

    static Map<String, byte[]> classes(Build... builds) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        for (Build build : builds) {
            classes.putAll(build.classes(name -> !name.contains("/internal/")));
        }
        return classes;
    }

    static Path write(Map<String, byte[]> classes, Path jar) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> type : classes.entrySet()) {
                ZipEntry entry = new ZipEntry(type.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(type.getValue());
            }
        }
        return jar;
    }

    /** Returns every change that would keep a program from linking or from compiling. */
    static List<String> breaks(Path released, Path today) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(classPath(released));
        options.setNewClassPath(classPath(today));
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(released.toFile(), "old"), new JApiCmpArchive(today.toFile(), "new"));
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : visible(types)) {
            String name = type.getFullyQualifiedName();
            add(name, type, breaks);
            add(name + " superclass", type.getSuperclass(), breaks);
            type.getInterfaces().forEach(each -> add(name + " as " + each.getFullyQualifiedName(), each, breaks));
            visible(type.getFields()).forEach(each -> add(name + "." + each.getName(), each, breaks));
            visible(type.getConstructors()).forEach(each -> addCall(name + " constructor", each, breaks));
            for (JApiMethod method : visible(type.getMethods())) {
                addCall(name + "." + method.getName(), method, breaks);
                add(name + "." + method.getName() + " result", method.getReturnType(), breaks);
            }
        }
        return breaks;
    }

    /** Keeps what a program could see in the release. */
    private static <T extends JApiHasAccessModifier> List<T> visible(List<T> parts) {
        return parts.stream()
                .filter(part -> part.getAccessModifier()
                        .getOldModifier()
                        .filter(access -> access == AccessModifier.PUBLIC || access == AccessModifier.PROTECTED)
                        .isPresent())
                .toList();
    }

    private static void addCall(String name, JApiBehavior call, List<String> breaks) {
        add(name, call, breaks);
        call.getParameters().forEach(each -> add(name + " parameter", each, breaks));
    }

    private static void add(String name, JApiCompatibility part, List<String> breaks) {
        for (JApiCompatibilityChange change : part.getCompatibilityChanges()) {
            if (!(change.isBinaryCompatible() && change.isSourceCompatible()) && !ALLOWED.contains(change.getType())) {
                breaks.add(name + ": " + change.getType());
            }
        }
    }

    private static List<String> classPath(Path api) {
        return Build.compiled().behind(api).classPath().stream()
                .filter(Files::exists)
                .map(Path::toString)
                .toList();
    }
}
