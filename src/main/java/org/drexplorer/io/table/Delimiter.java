package org.drexplorer.io.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What separates the cells of a table. */
public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    /** A unit in brackets belongs to the word before it. Numbers in brackets, such as a complex one, are a cell of their own. */
    private static final Pattern WORD = Pattern.compile(
            "\"([^\"]*)\"|(\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d\\S*|\\S+(?: +[(\\[](?![-+\\d.eE]*[.j][-+\\d.eEj]*[)\\]])[^)\\]]*[)\\]])?)");

    private final char character;

    Delimiter(char character) {
        this.character = character;
    }

    /** The cells of one record, without their quotes or padding, and the line on which it begins. */
    public record Row(int line, List<String> cells) {
        boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    /** The delimiter of most of these lines, among those that hold a digit. */
    public static Delimiter of(List<String> lines) {
        Delimiter voted = byVote(lines);
        // A semicolon or a bar in a remark can outvote the true delimiter, but parts no numbers.
        return Stream.concat(Stream.of(voted), Arrays.stream(values()))
                .filter(delimiter ->
                        2 * lines.stream().filter(delimiter::partsNumbers).count() > lines.size())
                .findFirst()
                .orElse(voted);
    }

    private boolean partsNumbers(String line) {
        return looseCells(line).stream().filter(CellReader::isValue).count() >= 2;
    }

    private static Delimiter byVote(List<String> lines) {
        Map<Delimiter, Long> votes = lines.stream()
                .filter(line -> line.matches(".*\\d.*"))
                .map(Delimiter::ofLine)
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(COMMA);
    }

    private static Delimiter ofLine(String line) {
        String bare = line.replaceAll("\"[^\"]*\"", "x").strip();
        if (bare.contains(";")) return SEMICOLON;
        if (bare.contains("|")) return BAR;
        boolean decimalCommas = Arrays.stream(bare.split("\\s+", -1))
                .allMatch(word -> !word.contains(",") || word.matches("[-+−]?[\\d.]*,\\d+([eE][-+]?\\d+)?"));
        if (bare.contains("\t") && !bare.matches(".*,\\t.*")) return bare.matches(".*[.,]\\d+ +-?\\d.*") ? SPACES : TAB;
        return bare.contains(",") && !(decimalCommas && bare.contains(" ")) ? COMMA : SPACES;
    }

    /** The rows of a text whose first line has the number {@code firstLine}. Blank rows and # comments are left out. */
    Stream<Row> rows(String text, int firstLine) {
        Stream<Row> rows;
        if (this == SPACES) {
            AtomicInteger line = new AtomicInteger(firstLine);
            rows = text.lines().map(content -> new Row(line.getAndIncrement(), words(content)));
        } else {
            rows = CsvReader.builder()
                    .fieldSeparator(character)
                    .commentStrategy(CommentStrategy.READ)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(text)
                    .stream()
                    .map(record -> new Row(firstLine - 1 + (int) record.getStartingLineNumber(), cells(record)));
        }
        return rows.filter(
                row -> !row.isBlank() && !CellReader.isComment(row.cells().get(0)));
    }

    /** The reader takes every line that starts with # for a comment, so one that is a row is read again, indented. */
    private List<String> cells(CsvRecord record) {
        if (!record.isComment())
            return record.getFields().stream().map(Delimiter::trim).toList();
        String line = " #" + record.getField(0);
        return CellReader.isComment(line) ? List.of() : cells(line);
    }

    /** The cells of a single line, which may be a title with stray quotes. */
    public List<String> cells(String line) {
        try {
            return rows(line, 1).findFirst().map(Row::cells).orElse(List.of());
        } catch (CsvParseException notCells) {
            return looseCells(line);
        }
    }

    /** The cells of a line, in which a quote that does not enclose a whole cell is an ordinary character. */
    public List<String> looseCells(String line) {
        if (this == SPACES) return words(line);
        List<String> cells = new ArrayList<>();
        int from = 0;
        while (from <= line.length()) {
            int start = from;
            while (start < line.length() && line.charAt(start) == ' ') start++;
            int close = line.startsWith("\"", start) ? closingQuote(line, start) : -1;
            int end = line.indexOf(character, Math.max(from, close));
            if (end < 0) end = line.length();
            boolean quoted = close > 0 && line.substring(close + 1, end).isBlank();
            if (close > 0 && !quoted && line.indexOf(character, from) >= 0) end = line.indexOf(character, from);
            cells.add(
                    trim(quoted ? line.substring(start + 1, close).replace("\"\"", "\"") : line.substring(from, end)));
            from = end + 1;
        }
        return cells;
    }

    private static int closingQuote(String line, int opening) {
        int at = line.indexOf('"', opening + 1);
        while (at >= 0 && line.startsWith("\"\"", at)) at = line.indexOf('"', at + 2);
        return at;
    }

    private static List<String> words(String line) {
        return WORD.matcher(line.replace('\u00A0', ' '))
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : 2))
                .toList();
    }

    private static String trim(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .strip();
    }
}
