package org.drexplorer.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drexplorer.common.Printable;
import org.jspecify.annotations.Nullable;

/** Writes in a console's own encoding, and spells in ASCII the symbols that it lacks. Files and pipes get UTF-8. */
public final class ConsoleWriter extends PrintWriter {
    private static final String SUPERSCRIPTS = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern SYMBOLS = Pattern.compile("[" + SUPERSCRIPTS + "]+|[^\\x00-\\x7f]");
    private static final Map<String, String> SPELLINGS = Arrays.stream(
                    "− -,– -,— -,± +/-,× x,… ...,≈ ~,≥ >=,≤ <=,∞ inf,√ sqrt,→ ->,· .,“ \",” \",‘ ',’ '".split(",", -1))
            .collect(Collectors.toMap(pair -> pair.substring(0, 1), pair -> pair.substring(2)));

    private final Charset charset;

    /** The writer behind this one, if this one guards it. */
    private final @Nullable PrintWriter guarded;

    ConsoleWriter(OutputStream out, Charset charset) {
        super(new OutputStreamWriter(out, charset), true);
        this.charset = charset;
        guarded = null;
    }

    /** Lets no control character through to {@code guarded}, but for the line ends that {@link #println} adds. */
    ConsoleWriter(PrintWriter guarded) {
        super(guarded, true);
        charset = guarded instanceof ConsoleWriter console ? console.charset : StandardCharsets.UTF_8;
        this.guarded = guarded;
    }

    /** The writer for text that is wholly ours, and may hold control characters. */
    static PrintWriter unguarded(PrintWriter writer) {
        return writer instanceof ConsoleWriter console && console.guarded != null ? console.guarded : writer;
    }

    /** A trace keeps its lines and their tabs, and its messages are guarded like any text. */
    void printTrace(Throwable failure) {
        ConsoleWriter console = this;
        failure.printStackTrace(new PrintWriter(Writer.nullWriter()) {
            @Override
            public void println(Object line) {
                String text = String.valueOf(line);
                String rest = text.replaceFirst("^\t+", "");
                unguarded(console).print(text.substring(0, text.length() - rest.length()));
                console.println(rest);
            }
        });
    }

    /** For standard output or standard error. */
    public static ConsoleWriter of(FileDescriptor stream) {
        return new ConsoleWriter(
                new FileOutputStream(stream), charsetOf(stream.equals(FileDescriptor.err) ? "stderr" : "stdout"));
    }

    /** Java 17 and 18 name a stream's encoding only if it is a terminal. Later ones name it always. */
    private static Charset charsetOf(String stream) {
        String name = System.getProperty("sun." + stream + ".encoding");
        if (name == null && isTerminal()) name = System.getProperty(stream + ".encoding");
        try {
            return name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return name != null && name.endsWith("65001") ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII;
        }
    }

    /** Java 22 to 24 give a console even to a process whose output is redirected. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22, and is called by reflection.
    static boolean isTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    /** The text as it will appear, whose length a table must know. */
    String spelt(String given) {
        String text = guarded == null ? given : Printable.of(given);
        CharsetEncoder encoder = charset.newEncoder();
        if (encoder.canEncode(text)) return text;
        return SYMBOLS.matcher(text)
                .replaceAll(symbol -> Matcher.quoteReplacement(
                        encoder.canEncode(symbol.group()) ? symbol.group() : inAscii(symbol.group())));
    }

    private static String inAscii(String symbol) {
        String plain = Normalizer.normalize(symbol, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace('−', '-');
        if (SUPERSCRIPTS.indexOf(symbol.charAt(0)) >= 0) return "^" + plain;
        String name = Objects.toString(Character.getName(symbol.codePointAt(0)), "");
        if (name.matches("GREEK \\w+ LETTER \\w+")) {
            String letter = name.substring(name.lastIndexOf(' ') + 1).replace("LAMDA", "LAMBDA");
            return (name.contains("CAPITAL")
                            ? letter.substring(0, 1)
                            : letter.substring(0, 1).toLowerCase(Locale.ROOT))
                    + letter.substring(1).toLowerCase(Locale.ROOT);
        }
        return SPELLINGS.getOrDefault(symbol, plain.matches("\\p{ASCII}*") ? plain : "?");
    }

    @Override
    public void write(String text, int offset, int length) {
        String shown = spelt(text.substring(offset, offset + length));
        super.write(shown, 0, shown.length());
    }

    @Override
    public void write(int character) {
        write(String.valueOf((char) character));
    }

    @Override
    public void write(char[] text, int offset, int length) {
        write(new String(text, offset, length));
    }
}
