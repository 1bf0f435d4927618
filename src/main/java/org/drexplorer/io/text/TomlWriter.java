package org.drexplorer.io.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.drexplorer.common.Numbers;
import org.drexplorer.targets.Settings;

/** Writes flat {@link Settings} as TOML, laid out as a person would write a scenario. */
public final class TomlWriter {
    private static final Set<String> LISTS = Set.of("parameter", "retune", "chain");

    private TomlWriter() {}

    public static String text(Settings settings) {
        Map<String, Map<String, Object>> tables = new LinkedHashMap<>();
        tables.put("", new LinkedHashMap<>());
        settings.entries().forEach((key, entry) -> {
            String[] parts = key.split("\\.", 2);
            String table = parts.length == 1 ? "" : parts[0];
            if (LISTS.contains(table)) table += "." + parts[1].split("\\.", 2)[0];
            tables.computeIfAbsent(table, name -> new LinkedHashMap<>())
                    .put(key.substring(table.isEmpty() ? 0 : table.length() + 1), entry.value());
        });
        StringBuilder out = new StringBuilder();
        tables.forEach((name, table) -> {
            if (name.contains("."))
                out.append("\n[[").append(name, 0, name.indexOf('.')).append("]]\n");
            else if (!name.isEmpty()) out.append("\n[").append(name).append("]\n");
            grouped(table)
                    .forEach((key, value) -> out.append(key(key))
                            .append(" = ")
                            .append(value(value))
                            .append('\n'));
        });
        return out.toString();
    }

    /** Keys that still have a dot become inline tables. */
    private static Map<String, Object> grouped(Map<String, Object> table) {
        Map<String, Object> lines = new LinkedHashMap<>();
        Map<String, Map<String, Object>> groups = new HashMap<>();
        table.forEach((key, value) -> {
            String[] parts = key.split("\\.", 2);
            if (parts.length == 1) {
                lines.put(key, value);
            } else {
                Map<String, Object> group = groups.computeIfAbsent(parts[0], name -> new LinkedHashMap<>());
                group.put(parts[1], value);
                lines.put(parts[0], group);
            }
        });
        return lines;
    }

    private static String key(String key) {
        return key.matches("[A-Za-z0-9_-]+") ? key : value(key);
    }

    /** All in ASCII, so that the text also survives a figure's metadata. */
    private static String escaped(int c) {
        if (c == '"' || c == '\\') return "\\" + (char) c;
        if (c == '\n') return "\\n";
        return c >= ' ' && c <= '~'
                ? Character.toString(c)
                : String.format(Locale.ROOT, c > 0xffff ? "\\U%08x" : "\\u%04x", c);
    }

    private static String value(Object value) {
        if (value instanceof String text)
            return text.codePoints().mapToObj(TomlWriter::escaped).collect(Collectors.joining("", "\"", "\""));
        if (value instanceof Double number) return Numbers.exact(number).replace('E', 'e');
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(e -> key(e.getKey().toString()) + " = " + value(e.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof List<?> list) {
            boolean rows = list.stream().anyMatch(List.class::isInstance);
            List<String> items = list.stream().map(TomlWriter::value).toList();
            return rows ? "[\n  " + String.join(",\n  ", items) + ",\n]" : "[" + String.join(", ", items) + "]";
        }
        return value.toString();
    }
}
