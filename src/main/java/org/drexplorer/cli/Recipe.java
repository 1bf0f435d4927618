package org.drexplorer.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.drexplorer.common.BadInput;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Table;

/** What a figure's file holds beside its scenario, so that it can be drawn again: its name and its options, as one comment. */
record Recipe(Map<String, String> options) {
    static final String NAME = "name";
    static final String BURN_IN = "--burn-in";

    private static final String DATA = "data_crc32";
    private static final String MARK = "# figure ";
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    static Recipe in(Path file, String provenance) {
        String line = provenance
                .lines()
                .filter(each -> each.startsWith(MARK))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput(
                                file.toString(),
                                "it does not say which figure it is; only files that the command 'figure' wrote in this release or later do"));
        Map<String, String> options = new TreeMap<>();
        try (JsonParser json = JSON.createParser(line.substring(MARK.length()))) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (json.nextToken() != JsonToken.VALUE_STRING) throw new IOException(key + " is not text");
                options.put(key, json.getText());
            }
        } catch (IOException e) {
            throw new BadInput(file.toString(), "its line '" + MARK.strip() + "' is damaged");
        }
        return new Recipe(options);
    }

    /** A named size brings its own lengths, and a width its own height, unless those are given too. */
    Recipe changedBy(Map<String, String> given) {
        Map<String, String> merged = new TreeMap<>(options);
        if (given.containsKey("--size"))
            merged.keySet().removeAll(Set.of("--width", "--height", "--dpi", "--font-size"));
        if (given.containsKey("--width")) merged.remove("--height");
        merged.putAll(given);
        return new Recipe(merged);
    }

    boolean hasTheDataOf(Scenario scenario) {
        return checksum(scenario).equals(options.getOrDefault(DATA, ""));
    }

    String comment(String name, Scenario scenario) {
        Map<String, String> all = new TreeMap<>(options);
        all.put(NAME, name);
        all.put(DATA, checksum(scenario));
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            for (Map.Entry<String, String> option : all.entrySet())
                json.writeStringField(option.getKey(), option.getValue());
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return MARK + text;
    }

    private static String checksum(Scenario scenario) {
        Table data = scenario.problem().data();
        if (data == null) return "";
        CRC32 crc = new CRC32();
        crc.update(data.bytes());
        return Long.toHexString(crc.getValue());
    }
}
