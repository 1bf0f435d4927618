package org.drexplorer.io;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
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
enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private static final Pattern WORD =
            Pattern.compile("\"([^\"]*)\"|(\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d\\S*|\\S+(?: +[(\\[][^)\\]]*[)\\]])?)");

    private final char character;

    Delimiter(char character) {
        this.character = character;
    }

    /** The cells of one record, without their quotes or padding, and the line on which it begins. */
    record Row(int line, List<String> cells) {
        boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    /** The delimiter of most of these lines, among those that hold a digit. */
    static Delimiter of(List<String> lines) {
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
    List<String> cells(String line) {
        try {
            return rows(line, 1).findFirst().map(Row::cells).orElse(List.of());
        } catch (CsvParseException notCells) {
            return List.of(line);
        }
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
