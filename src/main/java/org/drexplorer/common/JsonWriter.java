package org.drexplorer.common;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, texts, numbers and booleans as JSON, the same in every locale. An empty {@link Optional} is
 * {@code null}, and an {@link Estimate} is its mean and standard error.
 */
public enum JsonWriter {
    /** What a command prints: indented and in ASCII, with {@code null} for a number that is not finite. */
    REPORT,
    /** One line of ASCII, for a comment in a file, with {@code null} for a number that is not finite. */
    ASCII_LINE,
    /** One line for a model's server, with {@code NaN} and {@code Infinity} as Python writes them. */
    MESSAGE;

    /** A request wraps a configuration that may already be as deep as the parser allows. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    /** A value of any other type is written as its text. */
    public String text(@Nullable Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            if (this != MESSAGE) json.setHighestNonEscapedChar(127);
            if (this == REPORT) json.useDefaultPrettyPrinter();
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** An object that keeps its keys in order, from key, value, key, value. */
    public static Map<String, Object> object(Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) object.put((String) pairs[i], pairs[i + 1]);
        return object;
    }

    private void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : object.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) write(json, item);
            json.writeEndArray();
        } else if (value instanceof Estimate estimate) {
            write(json, object("mean", estimate.value(), "se", estimate.error()));
        } else if (value instanceof Optional<?> optional) {
            write(json, optional.orElse(null));
        } else if (value instanceof Double number) {
            if (Double.isFinite(number) || this == MESSAGE) json.writeNumber(Numbers.exact(number));
            else json.writeNull();
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value.toString());
        }
    }
}
