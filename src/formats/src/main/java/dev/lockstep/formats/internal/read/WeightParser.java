package dev.lockstep.formats.internal.read;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.ListedWeight;
import dev.lockstep.core.internal.graph.Weights;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns one thread's weights into the codes of {@link ListedWeight}. What only the whole file can settle, such as the
 * meaning of 1,250 or whether all weights fit one scale, is judged at the end.
 */
final class WeightParser {
    private static final int LONGEST = 400;
    private static final int LARGEST_EXPONENT = 5000;
    private static final int QUICK_DIGITS = 17;
    private static final double[] TENTHS = new double[ListedWeight.MOST_PLACES + 1];

    static {
        TENTHS[0] = 1;
        for (int places = 1; places < TENTHS.length; places++) {
            TENTHS[places] = TENTHS[places - 1] / 10;
        }
    }

    /** Compiled only if a weight is spelled in some unusual way. */
    private static final class Spellings {
        /** How Python prints a NumPy scalar, or a number that it holds as text. */
        static final Pattern WRAPPED = Pattern.compile("np\\.\\w+\\((.*)\\)|'(.*)'");

        static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    }

    /** A weight that a message may have to show. */
    private record Seen(String text, long line) {
        static @Nullable Seen first(@Nullable Seen one, @Nullable Seen other) {
            return one == null || (other != null && other.line < one.line) ? other : one;
        }
    }

    private final Input input;
    private final boolean decimals;
    private final boolean zeros;
    private final int mostPlaces;
    private double heaviest;
    private long heaviestCode;
    private long heaviestLine;
    private long rounded;
    private long roundedToZero;
    private boolean decimalComma;
    private @Nullable Seen commaInDoubt;
    private @Nullable Seen pointInDoubt;
    private @Nullable Seen tooLong;
    private @Nullable Seen zero;
    private int finest;
    private long finestLine;

    WeightParser(Input input, ReadOptions options) {
        this.input = input;
        this.decimals = options.decimalWeights();
        this.zeros = options.zeroWeights();
        this.mostPlaces = options.weightsRounded().orElse(Integer.MAX_VALUE);
    }

    long parse(byte[] bytes, int from, int to, long line) {
        long digits = 0;
        int point = -1;
        int at = from;
        for (int end = Math.min(to, from + QUICK_DIGITS + 1); at < end; at++) {
            if (bytes[at] >= '0' && bytes[at] <= '9') {
                digits = 10 * digits + bytes[at] - '0';
            } else if (bytes[at] == '.' && point < 0 && at > from) {
                point = at;
            } else {
                break;
            }
        }
        int places = point < 0 ? 0 : to - point - 1;
        if (at < to || (digits == 0 && (from == to || !zeros)) || places > (decimals ? mostPlaces : 0)) {
            return parse(input.decode(bytes, from, to, line), line);
        }
        if (places == 3 && point - from <= 3 && bytes[from] != '0' && pointInDoubt == null) {
            pointInDoubt = new Seen(input.decode(bytes, from, to, line), line);
        }
        return accept(ListedWeight.of(digits, places), line);
    }

    /** Takes any spelling of a number, such as 3, 0.25, 0,25 or 2.5e-1. */
    long parse(String text, long line) {
        String number = unwrapped(text.strip());
        boolean comma = number.indexOf(',') >= 0;
        if (number.length() > 7 || !Spellings.THOUSANDS.matcher(number).matches()) {
            decimalComma |= comma;
        } else if (comma) {
            commaInDoubt = Seen.first(commaInDoubt, new Seen(text, line));
        } else {
            pointInDoubt = Seen.first(pointInDoubt, new Seen(text, line));
        }
        BigDecimal value = decimal(number.replace(',', '.'));
        if (value == null || value.signum() < 0) {
            throw fault(new Seen(text, line), value == null ? "is not a number" : "is negative");
        }
        return accept(value, text, line);
    }

    private long accept(BigDecimal weight, String text, long line) {
        BigDecimal value = weight.stripTrailingZeros();
        if (value.scale() > mostPlaces) {
            value = value.setScale(mostPlaces, RoundingMode.HALF_EVEN).stripTrailingZeros();
            rounded++;
            roundedToZero += value.signum() == 0 ? 1 : 0;
        }
        if (value.scale() > 0 && !decimals) {
            throw fault(new Seen(text, line), "is not a whole number; see ReadOptions.withDecimalWeights");
        }
        if (value.signum() == 0 && !zeros) {
            zero = Seen.first(zero, new Seen(text, line));
        }
        if (ListedWeight.fits(value)) {
            return accept(ListedWeight.of(value), line);
        }
        BigDecimal whole = value.setScale(0, RoundingMode.CEILING);
        if (!ListedWeight.fits(whole)) {
            throw fault(new Seen(text, line), "is too large: the limit is 2^60 for a path");
        }
        // The file will be refused, but the advice on rounding depends on the weights still to come.
        tooLong = Seen.first(tooLong, new Seen(text, line));
        return accept(ListedWeight.of(whole), line);
    }

    private long accept(long code, long line) {
        if (code >= 0 && code < heaviestCode) {
            return code;
        }
        int places = ListedWeight.places(code);
        double size = (double) ListedWeight.digits(code) * TENTHS[places];
        if (size > heaviest || (size == heaviest && line < heaviestLine)) {
            heaviest = size;
            heaviestCode = code;
            heaviestLine = line;
        }
        if (places > finest || (places == finest && line < finestLine)) {
            finest = places;
            finestLine = line;
        }
        return code;
    }

    void absorb(WeightParser other) {
        accept(other.heaviestCode, other.heaviestLine);
        if (other.finest > finest || (other.finest == finest && other.finestLine < finestLine)) {
            finest = other.finest;
            finestLine = other.finestLine;
        }
        rounded += other.rounded;
        roundedToZero += other.roundedToZero;
        decimalComma |= other.decimalComma;
        commaInDoubt = Seen.first(commaInDoubt, other.commaInDoubt);
        pointInDoubt = Seen.first(pointInDoubt, other.pointInDoubt);
        tooLong = Seen.first(tooLong, other.tooLong);
        zero = Seen.first(zero, other.zero);
    }

    /** Refuses weights that are ambiguous or cannot be added up exactly, and notes any rounding. */
    void finish(Csr csr) {
        Seen doubt = decimalComma ? pointInDoubt : commaInDoubt;
        if (doubt != null) {
            throw fault(doubt, "is ambiguous; write it without a separator of thousands, or with a decimal point");
        }
        if (zero != null && Weights.hasZero(csr)) {
            throw fault(zero, (roundedToZero > 0 ? "is, or rounds to, " : "is ") + Edges.ZERO_REFUSED);
        }
        if (tooLong != null) {
            throw fault(tooLong, "has too many digits to be kept exact" + advice(csr));
        }
        if (!Weights.sumsFit(csr)) {
            BigDecimal weight =
                    BigDecimal.valueOf(ListedWeight.digits(heaviestCode), ListedWeight.places(heaviestCode));
            throw finest == 0
                    ? input.fault(
                            heaviestLine, "the weight " + weight + " is too large: a path could weigh 2^60 or more")
                    : input.fault(
                            finestLine,
                            "a weight has " + finest + " decimal places, too many for exact sums of weights up to "
                                    + weight.toPlainString() + advice(csr));
        }
        if (rounded > 0) {
            input.note(
                    0,
                    "rounded " + rounded + (rounded == 1 ? " weight to " : " weights to ") + mostPlaces
                            + (mostPlaces == 1 ? " decimal place" : " decimal places")
                            + (roundedToZero > 0 ? ", " + roundedToZero + " of them to 0" : ""));
        }
    }

    /** Names a number of places at which a path of the heaviest weight through every vertex would fit. */
    private String advice(Csr csr) {
        double room = (double) Csr.WEIGHT_SUM_LIMIT / Math.max(10, csr.rows()) / 2;
        int places = (int) Math.min(ListedWeight.MOST_PLACES, Math.floor(Math.log10(room / heaviest)));
        return places < 0 ? "; use a larger unit" : "; pass --decimals " + places + " or fewer to round the weights";
    }

    private BadInputException fault(Seen weight, String reason) {
        return input.fault(weight.line(), "the weight " + Input.quote(weight.text()) + " " + reason);
    }

    private static String unwrapped(String text) {
        if (!text.endsWith(")") && !text.endsWith("'")) {
            return text;
        }
        Matcher wrapped = Spellings.WRAPPED.matcher(text);
        return !wrapped.matches() ? text : wrapped.group(wrapped.group(1) != null ? 1 : 2);
    }

    private static @Nullable BigDecimal decimal(String text) {
        try {
            BigDecimal value = text.length() > LONGEST ? null : new BigDecimal(text);
            return value == null || Math.abs((long) value.scale()) > LARGEST_EXPONENT ? null : value;
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }
}
