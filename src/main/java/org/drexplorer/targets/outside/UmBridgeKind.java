package org.drexplorer.targets.outside;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drexplorer.common.JsonWriter;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.formula.DeclaredModel;
import org.drexplorer.targets.formula.internal.Declared;
import org.jspecify.annotations.Nullable;

/** {@code kind = "umbridge"}: a log density behind a server. The scenario gives an address, and never a program to start. */
public final class UmBridgeKind implements TargetKind {
    public static final String NAME = "umbridge";
    public static final String URL = "target.url";
    public static final String MODEL = "target.model";
    public static final String CONFIG = "target.config";
    private static final String TIMEOUT = "target.timeout";

    /** The keys that say how a model is reached and how much it may be asked, and make no difference to its chains. */
    public static final Set<String> CONNECTION = Set.of(URL, TIMEOUT, OutsideDensity.WORKERS, OutsideDensity.SLOW);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Model build(SettingsReader settings, @Nullable Table data) {
        Server server = server(settings);
        Object config = config(settings);
        int workers = OutsideDensity.workersIn(settings);
        Declared declared = Declared.read(settings);
        String model = model(settings, server);
        return new DeclaredModel(
                "Model " + Server.quoted(model),
                declared.variables(),
                declared.priors(),
                new OutsideDensity(
                        new UmBridgeClient(server, model, config, declared),
                        workers,
                        false,
                        OutsideDensity.slowIn(settings)));
    }

    /** Asks a server how many numbers its model takes; 0 if it does not say. */
    public static long dimension(Settings target) {
        SettingsReader settings = new SettingsReader(target);
        Server server = server(settings);
        return new UmBridgeClient(server, model(settings, server), config(settings), Declared.NONE)
                .inputSizes().stream().mapToLong(size -> size).sum();
    }

    private static Server server(SettingsReader settings) {
        return new Server(
                Server.address(settings.text(URL), reason -> settings.error(URL, reason)),
                settings.number(TIMEOUT, 60, new Range(0.01, 1e6)),
                OutsideDensity.workersIn(settings));
    }

    private static String model(SettingsReader settings, Server server) {
        if (settings.has(MODEL)) return settings.text(MODEL);
        List<String> models = UmBridgeClient.models(server);
        if (models.size() != 1)
            throw settings.error(MODEL, "must name one of the server's models: " + UmBridgeClient.listed(models));
        return settings.use(MODEL, models.get(0));
    }

    /** The configuration, from JSON text, a TOML table or both. It is saved as text, which keeps every key and type. */
    private static Object config(SettingsReader settings) {
        Object tree = Map.of();
        try {
            if (settings.has(CONFIG)) tree = JsonTree.parse(settings.text(CONFIG));
        } catch (IOException e) {
            tree = JsonTree.NULL;
        }
        if (!(tree instanceof Map)) throw settings.error(CONFIG, "must be a table, or a JSON object in quotes");
        for (var entry : settings.given().under(CONFIG + ".").entries().entrySet()) {
            settings.has(CONFIG + "." + entry.getKey());
            if (entry.getKey().matches(".+\\.\\d+\\..+"))
                throw settings.error(
                        CONFIG + "." + entry.getKey(), "for a list of tables, write target.config as JSON in quotes");
            tree = with(tree, List.of(entry.getKey().split("\\.", -1)), typed(entry.getValue()));
        }
        settings.use(CONFIG, JsonWriter.MESSAGE.text(tree));
        return tree;
    }

    /** The command line has only text, so there a value that reads as JSON is taken as that. */
    private static Object typed(Settings.Entry entry) {
        try {
            return entry.place().equals("--set") ? JsonTree.parse(entry.value().toString()) : entry.value();
        } catch (IOException plainText) {
            return entry.value();
        }
    }

    private static Object with(Object tree, List<String> path, Object value) {
        if (path.isEmpty()) return value;
        Map<Object, Object> fields = new LinkedHashMap<>(tree instanceof Map<?, ?> given ? given : Map.of());
        fields.put(path.get(0), with(JsonTree.at(tree, path.get(0)), path.subList(1, path.size()), value));
        return fields;
    }
}
