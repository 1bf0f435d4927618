package org.drexplorer.common;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers as text, the same in every locale and on every Java version. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numbers() {}

    /** The shortest text that reads back as the same double. */
    public static String exact(double value) {
        return NumberOutput.toString(value, true);
    }

    /** Reads what {@link #exact} writes, faster than {@link Double#parseDouble} and with the same result. */
    public static double parse(String text) {
        return com.fasterxml.jackson.core.io.NumberInput.parseDouble(text, true);
    }

    /** Reads a number as a person types it, with a point or a decimal comma. Empty if it is none, or ambiguous. */
    public static OptionalDouble typed(String text) {
        String plain = text.strip().replace('−', '-').replace("_", "");
        if (!plain.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) plain = plain.replace(',', '.');
        return DECIMAL.matcher(plain).matches() ? OptionalDouble.of(Double.parseDouble(plain)) : OptionalDouble.empty();
    }

    public static double round(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** At most so many significant digits, in ASCII, so that it can be typed back in. */
    public static String plain(double value, int digits) {
        if (!Double.isFinite(value)) return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < Math.max(7, digits)) return rounded.toPlainString();
        return rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** As {@link #plain}, typeset: a true minus sign, ∞, and powers of ten. */
    public static String pretty(double value, int digits) {
        if (Double.isNaN(value)) return "–";
        if (Double.isInfinite(value)) return value > 0 ? "∞" : "−∞";
        String[] parts = plain(value, digits).split("e", -1);
        String mantissa = parts[0].replace('-', '−');
        return parts.length == 1
                ? mantissa
                : (mantissa.equals("1") ? "" : mantissa + "×") + power(Integer.parseInt(parts[1]));
    }

    /** Turns a typeset number or count back into one that a spreadsheet reads. Any other text is left as it is. */
    public static String untypeset(String text) {
        if (!text.matches("−?([\\d.]+|\\d{1,3}(,\\d{3})+|([\\d.]+×)?10[⁻" + SUPERSCRIPTS + "]+)")) return text;
        String plain = text.replace(",", "")
                .replaceFirst("(?<=[\\d.])×10", "e")
                .replaceFirst("^(−?)10(?=[⁻" + SUPERSCRIPTS + "])", "$11e")
                .replaceAll("[−⁻]", "-");
        for (int digit = 0; digit < 10; digit++)
            plain = plain.replace(SUPERSCRIPTS.charAt(digit), (char) ('0' + digit));
        return plain;
    }

    /** A factor from its natural logarithm, as "12" or "10²³": to its order of magnitude once it is large or small. */
    public static String exponential(double log) {
        double tens = log / Math.log(10);
        return Math.abs(tens) < 4 ? pretty(Math.exp(log), 2) : power((int) Math.rint(tens));
    }

    /** 10 with a superscript. */
    public static String power(int exponent) {
        StringBuilder text = new StringBuilder("10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) return pretty(value, 1);
        return new BigDecimal(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString()
                .replace('-', '−');
    }

    /** The significant digits that show {@code value} to about a tenth of {@code spread}. */
    public static int digitsFor(double value, double spread) {
        if (!(spread > 0) || value == 0 || !Double.isFinite(value)) return 6;
        return (int) Math.max(
                2, Math.min(15, Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(spread)) + 2));
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** A count with its noun, such as "1 stage" or "2,000 stages". */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** A rough length of time, such as "20 ms", "45 s", "7 min" or "3.5 h". */
    public static String duration(double seconds) {
        if (seconds < 1) return plain(1000 * seconds, 2) + " ms";
        if (seconds < 100) return plain(seconds, 2) + " s";
        if (seconds < 6000) return plain(seconds / 60, 2) + " min";
        return seconds < 172_800 ? plain(seconds / 3600, 2) + " h" : plain(seconds / 86_400, 2) + " days";
    }

    /** A point as "x = 1.5, y = 2.0", in full precision. */
    public static String point(List<String> names, double[] values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> names.get(i) + " = " + exact(values[i]))
                .collect(Collectors.joining(", "));
    }

    /** How one point compares with another, from the log of the ratio of their densities: "12 times less likely". */
    public static String timesAsLikely(double gain) {
        if (Double.isInfinite(gain)) return "of zero density";
        return gain < -2 ? exponential(-gain) + " times less likely" : exponential(gain) + " times as likely";
    }

    /** A probability in a sentence: "34%", "under 0.1%" or "over 99%". */
    public static String chance(double chance) {
        return chance < 0.001 ? "under 0.1%" : chance > 0.99 ? "over 99%" : pretty(100 * chance, 2) + "%";
    }
}
