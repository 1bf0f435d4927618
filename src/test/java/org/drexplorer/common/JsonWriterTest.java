package org.drexplorer.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JsonWriterTest {
    private static final Map<String, Object> MIXED = JsonWriter.object(
            "σ",
            "a \"b\"\n/é",
            "numbers",
            List.of(1.5, 2.0E-7, 3L, Double.NaN, Double.NEGATIVE_INFINITY),
            "none",
            Optional.empty(),
            "on",
            true);

    @Test
    void aLineIsAsciiWithNullForUndefinedNumbers() {
        assertEquals(
                "{\"\\u03C3\":\"a \\\"b\\\"\\n/\\u00E9\",\"numbers\":[1.5,2.0E-7,3,null,null],\"none\":null,\"on\":true}",
                JsonWriter.ASCII_LINE.text(MIXED));
    }

    @Test
    void aMessageKeepsItsLettersAndItsUndefinedNumbers() {
        assertEquals(
                "{\"σ\":\"a \\\"b\\\"\\n/é\",\"numbers\":[1.5,2.0E-7,3,NaN,-Infinity],\"none\":null,\"on\":true}",
                JsonWriter.MESSAGE.text(MIXED));
    }

    @Test
    void aReportIsIndented() {
        assertEquals(
                List.of("{", "  \"\\u03C4\" : {", "    \"mean\" : 1234.5,", "    \"se\" : null", "  }", "}"),
                JsonWriter.REPORT
                        .text(Map.of("τ", new Estimate(1234.5, Double.NaN)))
                        .lines()
                        .toList());
    }
}
