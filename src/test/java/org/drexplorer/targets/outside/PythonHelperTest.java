package org.drexplorer.targets.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.drexplorer.PythonServer;
import org.drexplorer.Tools;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code dr_serve.py}, as emcee's users write their models and as other UM-Bridge clients ask. */
class PythonHelperTest {
    private static PythonServer serving(String returned) throws IOException {
        return new PythonServer(
                Tools.find("python3", "-c", "import numpy"),
                "-c",
                "import numpy as np; from dr_serve import serve; serve(lambda x, **config: " + returned
                        + ", port=0, array=True)");
    }

    private static double densityAt(PythonServer python) throws IOException {
        return ScenarioFile.open("python/example.toml", null, Settings.of("target.url", python.url()))
                .model()
                .newDensity()
                .at(new double[] {1, 2});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-x[1:]",
                "np.array([[-x[1]]])",
                "(-x[1], 'blob', x)",
                "(-x[1:], 7)",
                "[-x[1]]",
                "np.float32(-x[1])"
            })
    void itTakesWhatEmceeTakes(String returned) throws IOException {
        try (PythonServer python = serving(returned)) {
            assertEquals(-2, densityAt(python));
        }
    }

    @Test
    void aForgottenSumIsNamed() throws IOException {
        try (PythonServer python = serving("-x ** 2")) {
            assertTrue(assertThrows(ModelUnavailable.class, () -> densityAt(python))
                    .getMessage()
                    .contains("is a sum missing?"));
        }
    }

    @Test
    void anotherClientGetsASizeAndTheProtocolsErrors() throws IOException {
        try (PythonServer python = serving("-x[0] - x[2]")) {
            String url = python.url();
            assertEquals("200 {\"inputSizes\": [3]}", post(url + "/InputSizes", "{\"name\":\"posterior\"}"));
            assertEquals(
                    "200 {\"output\": [[-4.0]]}",
                    post(url + "/Evaluate", "{\"name\":\"posterior\",\"input\":[[1,2,3]]}"));
            assertRefused("InvalidInput", post(url + "/Evaluate", "{\"name\":\"posterior\",\"input\":[[1,2,3,4]]}"));
            assertRefused("InvalidInput", post(url + "/Evaluate", "{"));
            assertRefused("ModelNotFound", post(url + "/Evaluate", "{\"name\":\"other\"}"));
            assertRefused("UnsupportedFeature", post(url + "/Gradient", "{\"name\":\"posterior\"}"));
        }
    }

    private static void assertRefused(String type, String answer) {
        assertTrue(answer.startsWith("400 {\"error\": {\"type\": \"" + type), answer);
    }

    private static String post(String url, String body) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url).toURL().openConnection(java.net.Proxy.NO_PROXY);
        connection.setRequestProperty("User-Agent", "another");
        connection.setDoOutput(true);
        connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
        int status = connection.getResponseCode();
        try (InputStream in = status == 200 ? connection.getInputStream() : connection.getErrorStream()) {
            return status + " " + new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
