package org.drexplorer.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.jspecify.annotations.Nullable;

/** Prints one JSON object, with null for a number that is not finite. */
final class Json {
    private Json() {}

    static void print(PrintWriter out, Map<String, ?> object) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonFactory.builder()
                .enable(com.fasterxml.jackson.core.json.JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .createGenerator(text)
                .useDefaultPrettyPrinter()) {
            write(json, object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        text.toString().lines().forEach(out::println);
    }

    /** An object that keeps its keys in order, from key, value, key, value. */
    static Map<String, Object> object(Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) object.put((String) pairs[i], pairs[i + 1]);
        return object;
    }

    /** Empty, and so null in JSON, for an undefined one. */
    static Optional<Map<String, Object>> valueAndError(Estimate estimate) {
        return Double.isNaN(estimate.value())
                ? Optional.empty()
                : Optional.of(object("value", estimate.value(), "se", estimate.error()));
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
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
            if (Double.isFinite(number)) json.writeNumber(Numbers.exact(number));
            else json.writeNull();
        } else {
            json.writeObject(value);
        }
    }
}
