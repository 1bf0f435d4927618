package org.drexplorer.io.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.io.table.CellReader;

/**
 * Rewrites the fixed-width tables of the astronomical archives with tabs between their cells, and blanks the rules of
 * dashes under a header. Every line keeps its number.
 */
public final class ArchiveForms {
    private static final Pattern RULE = Pattern.compile("#?[-+|\\s]*-[-+|\\s]*");
    private static final Pattern DASHES = Pattern.compile("-+");
    private static final int LINES_SEARCHED = 5000;
    private static final int TALLEST_HEADER = 12;
    private static final List<String> AAVSO = List.of(
            "JD",
            "Magnitude",
            "Uncertainty",
            "HQuncertainty",
            "Band",
            "Observer Code",
            "Comment Code",
            "Comp Star 1",
            "Comp Star 2",
            "Charts",
            "Comments",
            "Transformed",
            "Airmass",
            "Validation Flag",
            "Cmag",
            "Kmag",
            "HJD",
            "Star Name",
            "Observer Affiliation",
            "Measurement Method");

    private ArchiveForms() {}

    /** The headings of the AAVSO's download, which can come without them, if most rows have its form; or else none. */
    static List<String> aavsoHeadings(List<List<String>> rows, int width) {
        int flag = AAVSO.indexOf("Validation Flag");
        long fitting = rows.stream()
                .filter(row -> row.size() > flag
                        && row.get(0).matches("2[34]\\d{5}([.,]\\d*)?")
                        && row.get(AAVSO.indexOf("Band")).matches("\\p{L}.*")
                        && row.get(flag).matches("[A-Z]"))
                .count();
        if (2 * fitting <= rows.size()) return List.of();
        return IntStream.range(0, width)
                .mapToObj(c -> c < AAVSO.size() ? AAVSO.get(c) : "")
                .toList();
    }

    public static List<String> plain(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        if (!rewriteIpac(lines)) rewriteRuled(lines);
        lines.replaceAll(line -> isRule(line) ? "" : line);
        return lines;
    }

    private static boolean isRule(String line) {
        return line.contains("---") && RULE.matcher(line).matches();
    }

    /** IPAC: keywords after a backslash, then names, types, units and null values between bars, then rows without bars. */
    private static boolean rewriteIpac(List<String> lines) {
        int header = 0;
        while (header < lines.size() && lines.get(header).matches("\\s*|[\\\\#].*")) header++;
        int body = header;
        while (body < lines.size() && lines.get(body).startsWith("|")) body++;
        if (body == header || body == lines.size() || body - header > 4) return false;
        String names = lines.get(header);
        int[] bars = IntStream.range(0, names.length())
                .filter(i -> names.charAt(i) == '|')
                .toArray();
        int[] starts = Arrays.copyOf(bars, Math.max(1, bars.length - 1));
        List<String> nulls = body - header == 4 ? cut(lines.get(header + 3).replace('|', ' '), starts) : List.of();
        for (int i = 0; i < lines.size(); i++) {
            if (i < body || lines.get(i).startsWith("\\")) {
                lines.set(i, "");
                continue;
            }
            List<String> cells = cellsOf(lines.get(i), starts);
            for (int k = 0; k < nulls.size(); k++) if (cells.get(k).equals(nulls.get(k))) cells.set(k, "");
            lines.set(i, String.join("\t", cells));
        }
        lines.set(header, names.strip().replaceAll("[-\\s]*\\|[-\\s]*", "\t").strip());
        return true;
    }

    /** VizieR: a header between two rules whose dashes span the columns. A narrow column's name runs downwards. */
    private static void rewriteRuled(List<String> lines) {
        for (int top = 0; top < Math.min(LINES_SEARCHED, lines.size()); top++) {
            String rule = lines.get(top);
            if (!isRule(rule) || rule.contains("\t")) continue;
            int[] starts =
                    DASHES.matcher(rule).results().mapToInt(MatchResult::start).toArray();
            int height = lines.subList(top + 1, Math.min(lines.size(), top + TALLEST_HEADER))
                    .indexOf(rule);
            if (starts.length < 2 || height < 1) continue;
            List<List<String>> header = lines.subList(top + 1, top + 1 + height).stream()
                    .map(line -> cut(line.replace('|', ' '), starts))
                    .toList();
            if (header.stream().flatMap(List::stream).anyMatch(cell -> cell.matches("[-\\d]+\\.\\d+"))) continue;
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i);
                boolean row = i > top + height + 1 && !isRule(line) && !CellReader.isComment(line);
                lines.set(i, row ? String.join("\t", cellsOf(line.replace('|', ' '), starts)) : "");
            }
            lines.set(
                    top + height,
                    IntStream.range(0, starts.length)
                            .mapToObj(k ->
                                    header.stream().map(cells -> cells.get(k)).collect(Collectors.joining()))
                            .map(name -> name.replaceFirst("(?<=\\S)\\(", " ("))
                            .collect(Collectors.joining("\t")));
            return;
        }
    }

    /** A row that has lost its alignment is parted at its spaces, so that no number is cut in two. */
    private static List<String> cellsOf(String line, int[] starts) {
        boolean aligned = Arrays.stream(starts)
                .noneMatch(at -> at > 0 && at < line.length() && line.charAt(at) != ' ' && line.charAt(at - 1) != ' ');
        List<String> words = new ArrayList<>(List.of(line.strip().split("\\s+", -1)));
        if (aligned && words.size() != starts.length) return cut(line, starts);
        while (words.size() < starts.length) words.add(0, "");
        return words;
    }

    private static List<String> cut(String line, int[] starts) {
        List<String> cells = new ArrayList<>();
        for (int k = 0; k < starts.length; k++) {
            int end = k + 1 < starts.length ? Math.min(starts[k + 1], line.length()) : line.length();
            cells.add(line.substring(Math.min(starts[k], end), end).strip());
        }
        return cells;
    }
}
