package dev.lockstep.stepc.internal;

import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** How C names are spelled in generated Java. */
final class JavaNames {
    private static final Pattern BREAK = Pattern.compile("(?:^|[_-])([a-zA-Z0-9])");

    private static final Pattern TAKEN_CLASS = Pattern.compile("Backend|Bytes|Checked|Element|Integer|Intrinsics|Ints"
            + "|Long|Longs|Machine|Math|Object|Override|Program|Step|String|SuppressWarnings|TracedMemory");

    private JavaNames() {}

    /** Returns whether generated code names this class, which a record or a variable would then hide. */
    static boolean isTakenClass(String name) {
        return TAKEN_CLASS.matcher(name).matches();
    }

    static String qualified(String javaPackage, String name) {
        return javaPackage.isEmpty() ? name : javaPackage + "." + name;
    }

    static String type(String name) {
        return BREAK.matcher(name)
                .replaceAll(match ->
                        Character.toString(Character.toUpperCase(match.group(1).charAt(0))));
    }

    static String launcher(String name) {
        return variable(name.charAt(0) + type(name).substring(1));
    }

    /** The suffix keeps helpers apart from keywords and from the methods of {@code Object}. */
    static String method(String name) {
        return name + "_";
    }

    static String variable(String name) {
        return SourceVersion.isKeyword(name) || isTakenClass(name) ? name + "_" : name;
    }
}
