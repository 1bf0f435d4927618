package org.drexplorer.targets.outside;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON as maps, lists, texts, numbers and booleans. A null is {@link #NULL}. */
final class JsonTree {
    static final Object NULL = Optional.empty();

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    /** A text in quotes, or else the bare inf or nan of Python and C. */
    private static final Pattern BARE = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|\\b[Ii]nf\\b|-?\\bnan\\b");

    private JsonTree() {}

    static Object parse(String text) throws IOException {
        String spelt = BARE.matcher(text)
                .replaceAll(word ->
                        word.group().startsWith("\"") ? "$0" : word.group().endsWith("nan") ? "NaN" : "Infinity");
        try (JsonParser json = JSON.createParser(spelt)) {
            Object tree = read(json, json.nextToken());
            if (json.nextToken() != null) throw new IOException("more follows its end");
            return tree;
        }
    }

    private static Object read(JsonParser json, @Nullable JsonToken token) throws IOException {
        if (token == null) throw new IOException("it is empty");
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> fields = new LinkedHashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName())
                fields.put(name, read(json, json.nextToken()));
            return fields;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            for (JsonToken next = json.nextToken(); next != JsonToken.END_ARRAY; next = json.nextToken())
                items.add(read(json, next));
            return items;
        }
        if (token.isNumeric()) return json.getNumberValue();
        if (token.isBoolean()) return json.getBooleanValue();
        return token == JsonToken.VALUE_NULL ? NULL : json.getText();
    }

    /** The value at a path of keys, or {@link #NULL}. */
    static Object at(Object tree, String... path) {
        Object value = tree;
        for (String key : path) {
            Object inner = value instanceof Map<?, ?> fields ? fields.get(key) : null;
            value = inner == null ? NULL : inner;
        }
        return value;
    }
}
