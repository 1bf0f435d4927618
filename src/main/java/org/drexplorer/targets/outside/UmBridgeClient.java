package org.drexplorer.targets.outside;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.JsonWriter;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.targets.formula.internal.Declared;
import org.jspecify.annotations.Nullable;

/** One model of a UM-Bridge 1.0 server, as a log density. It asks nothing until it is used. */
final class UmBridgeClient implements LogDensity {
    private final Server server;
    private final String model;
    private final Object config;
    private final Declared parameters;
    private final AtomicLong nulls = new AtomicLong();
    private volatile @Nullable List<Integer> sizes;

    /** @param config a JSON object, as {@link JsonTree} reads it */
    UmBridgeClient(Server server, String model, Object config, Declared parameters) {
        this.server = server;
        this.model = model;
        this.config = config;
        this.parameters = parameters;
    }

    long nulls() {
        return nulls.get();
    }

    boolean hasAnswered() {
        return server.hasAnswered();
    }

    static List<String> models(Server server) {
        Object info = server.ask("/Info", null);
        Object version = JsonTree.at(info, "protocolVersion");
        if (!(JsonTree.at(info, "models") instanceof List<?> models) || version.equals(JsonTree.NULL))
            throw server.trouble("is not a UM-Bridge server: /Info lists no models", false);
        if (!version.toString().matches("1(\\.0)?"))
            throw server.trouble("speaks UM-Bridge " + Server.quoted(version.toString()) + ", not 1.0", false);
        return models.stream().map(Object::toString).toList();
    }

    static String listed(List<String> models) {
        return models.isEmpty()
                ? "none"
                : models.stream().limit(20).map(Server::quoted).collect(Collectors.joining(", "));
    }

    /** The sizes of the model's input vectors, none if it takes any, after checking that it can be a log density. */
    List<Integer> inputSizes() {
        List<String> models = models(server);
        if (!models.contains(model))
            throw new BadInput("target.model", "the server has no model '" + model + "'; it has " + listed(models));
        if (Boolean.FALSE.equals(JsonTree.at(server.ask("/ModelInfo", request("name", model)), "support", "Evaluate")))
            throw new BadInput("target.model", "the model '" + model + "' does not support Evaluate");
        List<Integer> outputs = sizesAt("/OutputSizes", "outputSizes");
        if (!outputs.equals(List.of(1)))
            throw new BadInput(
                    "target.model",
                    "the model '" + model + "' has outputs of the sizes " + outputs
                            + ", and a log density is one number");
        return sizesAt("/InputSizes", "inputSizes");
    }

    private List<Integer> sizesAt(String path, String key) {
        if (JsonTree.at(server.ask(path, request("name", model, "config", config)), key) instanceof List<?> list
                && list.size() <= 1000
                && list.stream()
                        .allMatch(size -> size instanceof Number number
                                && number.doubleValue() == number.intValue()
                                && number.intValue() >= 0))
            return list.stream().map(size -> ((Number) size).intValue()).toList();
        throw server.trouble("answered " + path + " without a list of sizes", false);
    }

    private static String request(Object... pairs) {
        return JsonWriter.MESSAGE.text(JsonWriter.object(pairs));
    }

    /** The model gets the fixed parameters too, and knows nothing of the priors. */
    @Override
    public double at(double[] point) {
        double likelihood = ask(parameters.whole(point));
        return parameters.isUniform() ? likelihood : likelihood + parameters.logPrior(point);
    }

    private double ask(double[] point) {
        try {
            List<List<Double>> input = new ArrayList<>();
            int from = 0;
            for (int size : checkedSizes()) {
                input.add(Arrays.stream(point, from, from + size).boxed().toList());
                from += size;
            }
            Object output = JsonTree.at(
                    server.ask("/Evaluate", request("name", model, "input", input, "config", config)), "output");
            if (output instanceof List<?> vectors
                    && vectors.size() == 1
                    && vectors.get(0) instanceof List<?> values
                    && values.size() == 1) {
                if (values.get(0) instanceof Number number) return number.doubleValue();
                // UM-Bridge's C++ and Julia servers write this for every number that is not finite.
                if (values.get(0).equals(JsonTree.NULL)) {
                    nulls.incrementAndGet();
                    return Double.NEGATIVE_INFINITY;
                }
                // Other servers write what JSON has no number for as text.
                if (values.get(0).toString().matches("(?i)-inf(inity)?")) return Double.NEGATIVE_INFINITY;
                if (values.get(0).toString().matches("(?i)nan?")) return Double.NaN;
                throw server.trouble(
                        "gave " + Server.quoted(JsonWriter.MESSAGE.text(values.get(0))) + ", which is not a number"
                                + Server.numpyHint(values.get(0).toString()),
                        false);
            }
            throw server.trouble(
                    "gave an output of the wrong size, " + Server.quoted(JsonWriter.MESSAGE.text(output))
                            + ", in place of one number",
                    false);
        } catch (ModelUnavailable e) {
            // Whatever answers next at this address is checked afresh.
            if (e.isPassing()) sizes = null;
            throw e.adding((e.getMessage() != null && e.getMessage().endsWith("?") ? " It was asked at " : ", at ")
                    + Numbers.point(parameters.names(), point));
        }
    }

    private List<Integer> checkedSizes() {
        List<Integer> known = sizes;
        if (known != null) return known;
        known = inputSizes();
        if (known.isEmpty()) known = List.of(parameters.names().size());
        long total = known.stream().mapToLong(size -> size).sum();
        if (total != parameters.names().size())
            throw new BadInput(
                    "the model '" + model + "' takes " + Numbers.count(total, "number") + ", and the scenario declares "
                            + Numbers.count(parameters.names().size(), "parameter"));
        sizes = known;
        return known;
    }
}
