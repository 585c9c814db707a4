package dev.lockstep.stepc.internal.messages;

import java.util.List;
import java.util.regex.Pattern;

/** What to write in place of ordinary OpenCL C that steps lack. */
public final class Advice {
    private static final String INTEGERS =
            "steps compute with integers, which every machine does alike, so scale the values to int or long";
    private static final String NO_GROUPS = "steps have no work-groups: use get_global_id(0) and global arrays, and"
            + " end the step where processors must wait for each other";

    private static final List<Hint> BY_WORD = List.of(
            new Hint("(float|double)\\d*|half|sqrt|exp|log|sin|cos|floor|ceil|round|f(abs|min|max)", INTEGERS),
            new Hint("size_t", "get_global_id(0) is an int"),
            new Hint("unsigned|signed", "write int, uint, long or ulong"),
            new Hint("printf|puts", "a step cannot print, so write to an array and print that in the driver"),
            new Hint("get_global_size|get_num_groups", "pass the number of processors as a parameter"),
            new Hint(
                    "(__)?local|(work_group_)?barrier|mem_fence|get_local_(id|size)|get_group_id|get_work_dim",
                    NO_GROUPS),
            new Hint(
                    "atom(ic)?_\\w+",
                    "write combine_add(array, index, value), or combine_min, combine_max or combine_or"),
            new Hint("abs", "write max(x, -x)"),
            new Hint("clamp", "write min(max(x, least), most)"),
            new Hint("pow|exp2", "write 1 << k for a power of 2, or else a loop"),
            new Hint("log2", "write 31 - clz(x)"),
            new Hint("s?rand(om)?", "write random_below(seed, round, 0, index, bound), and pass machine.seed()"),
            new Hint("malloc|calloc|free", "the driver makes arrays, with machine.ints(length)"),
            new Hint("sizeof", "pass an array's length as a parameter"),
            new Hint("switch|case|default", "write if and else"),
            new Hint("goto", "write a loop, with break or continue"),
            new Hint("enum", "write #define NAME 1 for each value"),
            new Hint("(__)?constant", "write global const for an array, and #define NAME 1 for a number"),
            new Hint("static|inline|extern|auto|register|(__)?restrict|volatile|(__)?private", "leave it out"),
            new Hint("#(if|ifdef|ifndef|else|endif|pragma)", "leave it out; a header is included only once anyway"),
            new Hint("_\\w*", "a name begins with a letter"));

    /** OpenCL's compiler would refuse a function with one of these names, or call its own. */
    private static final Pattern BUILT_IN = Pattern.compile("main|abs|abs_diff|add_sat|sub_sat|r?hadd|clamp|clz|ctz"
            + "|mad|mad24|mul24|mad_hi|mad_sat|mul_hi|max|min|rotate|upsample|popcount|degrees|radians|mix|step"
            + "|smoothstep|sign|cross|dot|distance|length|normalize|any|all|select|bitselect|shuffle2?|barrier"
            + "|prefetch|printf|ceil|floor|round|trunc|rint|fract|remainder|exp(2|10)?|log(2|10|b)?|pow[nr]?|r?sqrt"
            + "|cbrt|a?(sin|cos|tan)h?|hypot|erfc?|nan|f(abs|min|max|mod|ma|dim)|get_(global|local|group)_(id|size)"
            + "|atomic_(add|sub|inc|dec|min|max|and|or|xor|xchg|cmpxchg)"
            + "|combine_(min|max|add|add_long|or|or_bits)|fetch_early|fetch_to_write");

    /** What OpenCL or {@code device.h} defines, so that its compiler would put a value in the name's place. */
    private static final Pattern MACRO = Pattern.compile("NULL|NAN|INFINITY|MAXFLOAT|HUGE_VALF?|CHAR_BIT"
            + "|(S?CHAR|SHRT)_(MIN|MAX)|U(CHAR|SHRT)_MAX|(FLT|DBL|HALF)_(DIG|MANT_DIG|RADIX|EPSILON|(MIN|MAX)((_10)?_EXP)?)"
            + "|M_(E|LOG2E|LOG10E|LN2|LN10|PI|PI_2|PI_4|1_PI|2_PI|2_SQRTPI|SQRT2|SQRT1_2)(_F|_H)?"
            + "|(CLK|CL_VERSION|FP_ILOGB|FP_FAST|cl_khr)_?[A-Z_\\d]\\w*"
            + "|CPU_TUNING|POCL_CPU|GROUP_SIZE|LOCAL_BYTES|LAUNCH_PARAMETERS|FOR_EACH_PROCESSOR");

    private record Hint(String words, String text) {}

    private Advice() {}

    /** Returns a semicolon and what to do about a word, or nothing. */
    public static String on(String word) {
        return BY_WORD.stream()
                .filter(hint -> word.matches(hint.words()))
                .map(hint -> "; " + hint.text())
                .findFirst()
                .orElse("");
    }

    public static boolean isMacro(String name) {
        return MACRO.matcher(name).matches();
    }

    public static boolean isBuiltIn(String function) {
        return BUILT_IN.matcher(function).matches();
    }
}
