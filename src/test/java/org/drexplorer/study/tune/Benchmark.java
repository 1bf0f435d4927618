package org.drexplorer.study.tune;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.io.RunFolder;
import org.drexplorer.study.Samples;

/** A target given by names and bounds alone, with its exact answers, put through tune, run and summary as a user would. */
record Benchmark(String name, JsonNode answer, Path file) {
    private static final Path FOLDER = Path.of("src/test/resources/benchmarks");
    private static final int RUN_EVALUATIONS = 50_000;

    /**
     * What the three commands gave.
     *
     * @param modeError half the sum, over the modes, of the gaps between share and weight
     * @param evidenceError NaN where no evidence is given
     */
    record Outcome(
            JsonNode tuned,
            JsonNode summary,
            long evaluations,
            double modeError,
            double leastEss,
            double evidenceError,
            double tuningSeconds) {
        boolean warned() {
            return !summary.get("warnings").isEmpty() || !tuned.get("warnings").isEmpty();
        }
    }

    static List<Benchmark> all() throws IOException {
        List<Benchmark> all = new ArrayList<>();
        for (String file : List.of("answers.json", "made-up.json", "rugged.json"))
            all.addAll(listedIn(FOLDER.resolve(file)));
        return all;
    }

    /** Each scenario lies beside the file of answers. */
    static List<Benchmark> listedIn(Path answers) throws IOException {
        return new ObjectMapper()
                .readTree(answers.toFile()).properties().stream()
                        .map(entry -> new Benchmark(
                                entry.getKey(), entry.getValue(), answers.resolveSibling(entry.getKey() + ".toml")))
                        .toList();
    }

    static Benchmark named(String name) throws IOException {
        return all().stream()
                .filter(benchmark -> benchmark.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    Outcome run(long seed, Path folder) {
        Path scenario = folder.resolve("tuned.toml");
        Path run = folder.resolve("run");
        long began = System.nanoTime();
        JsonNode tuned = Shell.ok(
                        "tune",
                        file,
                        "--evaluations",
                        Long.getLong("evaluations", 800_000),
                        "--seed",
                        seed,
                        "--out",
                        scenario,
                        "--json")
                .json();
        double seconds = (System.nanoTime() - began) / 1e9;
        long steps = 0;
        for (JsonNode finalist : tuned.get("finalists")) {
            if (finalist.get("name").equals(tuned.get("adopted")))
                steps = RUN_EVALUATIONS
                        * finalist.get("steps").asLong()
                        / finalist.get("likelihood_evaluations").asLong();
        }
        JsonNode ran = Shell.ok("run", scenario, "--steps", steps, "--out", run, "--force", "--json")
                .json();
        JsonNode summary = Shell.ok("summary", run, "--json").json();
        Samples chain = RunFolder.open(run, Progress.NONE).chains().get(0);
        return new Outcome(
                tuned,
                summary,
                Stream.of(tuned, ran, summary)
                        .mapToLong(json -> json.get("likelihood_evaluations").asLong())
                        .sum(),
                answer.has("intervals") ? intervalError(chain) : modeError(chain),
                summary.get("parameters").properties().stream()
                        .filter(entry -> !entry.getKey().equals("lp__"))
                        .mapToDouble(entry -> entry.getValue().get("ess_bulk").asDouble(0))
                        .min()
                        .orElseThrow(),
                summary.at("/log_evidence/value").asDouble(Double.NaN)
                        - answer.get("log_evidence").asDouble(),
                seconds);
    }

    /** The largest gap between the weight of an interval of the first parameter and its share of the samples. */
    private double intervalError(Samples chain) {
        double worst = 0;
        for (int k = 0; k < answer.get("intervals").size(); k++) {
            Range interval = new Range(
                    answer.at("/intervals/" + k + "/0").asDouble(),
                    answer.at("/intervals/" + k + "/1").asDouble());
            double inside = (double) IntStream.range(0, chain.size())
                    .filter(row -> interval.contains(chain.value(row, 0)))
                    .count();
            worst = Math.max(
                    worst,
                    Math.abs(inside / chain.size() - answer.at("/weights/" + k).asDouble()));
        }
        return worst;
    }

    /** A sample belongs to the nearest of the true centres, whatever the product says. */
    private double modeError(Samples chain) {
        double[][] centres = new ObjectMapper().convertValue(answer.get("centres"), double[][].class);
        double[] gaps = new ObjectMapper().convertValue(answer.get("weights"), double[].class);
        for (int row = 0; row < chain.size(); row++) {
            double[] point = Arrays.copyOf(chain.point(row), centres[0].length);
            int nearest = 0;
            for (int k = 1; k < centres.length; k++) {
                if (MathArrays.distance(point, centres[k]) < MathArrays.distance(point, centres[nearest])) nearest = k;
            }
            gaps[nearest] -= 1.0 / chain.size();
        }
        return Arrays.stream(gaps).map(Math::abs).sum() / 2;
    }
}
