package org.drexplorer.io.text;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drexplorer.common.BadInput;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Settings;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads TOML into flat {@link Settings} that remember their lines. */
public final class TomlReader {
    private static final int MAX_NESTING = 32;

    private final String name;
    private final Map<String, Settings.Entry> entries = new LinkedHashMap<>();

    private TomlReader(String name) {
        this.name = name;
    }

    public static Settings read(Path file) {
        return read(TextFile.read(file, 16));
    }

    public static Settings read(TextFile file) {
        TomlParseResult toml;
        try {
            LongLists.check(file);
            toml = Toml.parse(file.text());
        } catch (StackOverflowError e) {
            throw new BadInput(file.name(), "brackets are nested too deeply");
        }
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            String hint = String.valueOf(error.getMessage()).contains("escape")
                    ? " (write a Windows path in single quotes)"
                    : "";
            throw new BadInput(
                    file.name() + ", line " + error.position().line(), "not valid TOML: " + error.getMessage() + hint);
        }
        TomlReader reader = new TomlReader(file.name());
        reader.addTable("", toml, 0);
        return new Settings(reader.entries);
    }

    private void addTable(String prefix, TomlTable table, int depth) {
        if (depth > MAX_NESTING) throw new BadInput(name, "tables are nested more than " + MAX_NESTING + " deep");
        for (String key : table.keySet()) {
            Object value = Objects.requireNonNull(table.get(List.of(key)));
            if (value instanceof TomlTable inner) {
                addTable(prefix + key + ".", inner, depth + 1);
            } else if (value instanceof TomlArray array
                    && !array.isEmpty()
                    && array.toList().stream().allMatch(TomlTable.class::isInstance)) {
                addTables(prefix + key, array, depth + 1);
            } else {
                entries.put(prefix + key, new Settings.Entry(plain(value), place(table.inputPositionOf(List.of(key)))));
            }
        }
    }

    /** A {@code [[parameter]]} is keyed by its name, and any other table of a list by its index. */
    private void addTables(String key, TomlArray tables, int depth) {
        for (int i = 0; i < tables.size(); i++) {
            TomlTable table = tables.getTable(i);
            String label = Integer.toString(i);
            if (key.equals("parameter")) {
                String place =
                        place(table.contains("name") ? table.inputPositionOf("name") : tables.inputPositionOf(i));
                if (!(table.get("name") instanceof String given))
                    throw new BadInput(place, "a [[parameter]] needs a name in quotes");
                if (given.contains(".")) throw new BadInput(place, "the name '" + given + "' must not hold a dot");
                if (entries.containsKey(ParameterKeys.key(given, "name")))
                    throw new BadInput(place, "there are two parameters named '" + given + "'");
                label = given;
            }
            addTable(key + "." + label + ".", table, depth);
        }
    }

    private static Object plain(Object value) {
        return value instanceof TomlArray array
                ? array.toList().stream().map(TomlReader::plain).toList()
                : value;
    }

    private String place(@Nullable TomlPosition position) {
        return position == null ? name : name + ", line " + position.line();
    }
}
