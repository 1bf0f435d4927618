package org.drexplorer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.drexplorer.Reference;
import org.junit.jupiter.api.Test;

class OutcomesCommandTest {
    private static final List<String> KEYS = List.of("first_stage", "later_stage", "refused", "same_mode", "nothing");

    @Test
    void itAgreesWithTheReference() {
        List<double[]> rows = Reference.rows("outcomes.csv");
        assertEquals(6, rows.size());
        for (double[] row : rows) {
            List<String> args = new ArrayList<>(List.of("outcomes", "mountains", "--from", "B", "--json"));
            List<String> settings = List.of("sigma1", "sigma2", "mu", "na", "nb");
            for (int k = 0; k < settings.size(); k++)
                args.addAll(List.of("--set", "parameter.x.jump." + settings.get(k) + "=" + row[3 + k]));
            args.addAll(List.of("--set", "delayed_rejection.stages=" + (int) row[8]));
            JsonNode json = Shell.ok(args.toArray()).json();
            for (int k = 0; k < KEYS.size(); k++) {
                JsonNode share = json.get(KEYS.get(k));
                assertTrue(share.get("se").asDouble() <= 0.01);
                assertEquals(
                        row[9 + k],
                        share.get("value").asDouble(),
                        4 * share.get("se").asDouble() + 0.003,
                        args + KEYS.get(k));
            }
        }
    }

    @Test
    void itSetsOutFromTheStartUnlessTold() {
        JsonNode json = Shell.ok("outcomes", "mountains", "--json").json();
        assertEquals("B", json.get("from").asText());
        assertTrue(json.get("likelihood_evaluations").asLong()
                > json.get("excursions").asLong());
        assertTrue(Shell.ok("outcomes", "mountains", "--from", "a")
                .out()
                .startsWith("Of 100 excursions from mode A (x ≈ 0)"));
    }

    @Test
    void whatCannotBeCountedIsRefused() {
        Shell.refused("from A to B, and not 'C'", "outcomes", "mountains", "--from", "C");
        Shell.refused("needs a target with a fixed set of parameters", "outcomes", "binaries");
    }
}
