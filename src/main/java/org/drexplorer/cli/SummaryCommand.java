package org.drexplorer.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.EvaluationCount;
import org.drexplorer.common.Numbers;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.figure.TextTable;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.io.RunFolder;
import org.drexplorer.io.chains.internal.ReadChains;
import org.drexplorer.io.scenario.OutsideFiles;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Modes;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.census.Census;
import org.drexplorer.study.learn.Evidence;
import org.drexplorer.targets.Finding;
import org.drexplorer.targets.SettingsReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "summary",
        description =
                "Diagnose a run folder, or the files of another sampler, such as Stan, emcee, Cobaya, CosmoSIS or dynesty.")
final class SummaryCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR | FILE", description = "One run folder, or a file for each chain.")
    private List<Path> sources = new ArrayList<>();

    @Option(
            names = "--burn-in",
            paramLabel = "N",
            description = "Rows to leave out at the start of each chain (default: 0).")
    private @Nullable String burnIn;

    @Mixin
    private ReadingOptions reading;

    @Mixin
    private JsonOption json;

    @Override
    public void run() {
        int rows = (int) options("--burn-in", burnIn).integer("--burn-in", 0, 0, Integer.MAX_VALUE);
        if (sources.size() == 1 && Files.isDirectory(sources.get(0))) {
            Optional<String> misplaced = reading.reading().arguments().stream()
                    .filter(word -> !word.equals("--keep-warmup"))
                    .findFirst();
            if (misplaced.isPresent())
                throw new BadInput(
                        misplaced.get() + " is for chain files, and a run folder says itself what its rows are");
            ofFolder(sources.get(0), rows);
            return;
        }
        ReadChains files = ReadChains.of(sources, rows, reading.reading());
        warn(files.warnings());
        Diagnosis diagnosis = withProgress("diagnosing", progress -> Diagnosis.of(files.draws(), progress));
        Map<String, Object> object = json(diagnosis, diagnosis.remarks());
        object.put(
                "warnings",
                Stream.concat(files.warnings().stream(), diagnosis.warnings().stream())
                        .toList());
        object.put("kish_effective_size", files.draws().weighted().map(Draws.Weighted::effectiveSize));
        object.put("rows", files.rows());
        if (json.wanted) Json.print(out(), object);
        else
            print(PosteriorTables.summary(
                    diagnosis,
                    Stream.concat(Stream.of("Read as " + files.description() + "."), diagnosis.remarks().stream())
                            .toList()));
    }

    private void ofFolder(Path folder, int rows) {
        EvaluationCount evaluations = new EvaluationCount();
        Snapshot run = withProgress("reading", progress -> evaluations.during(() -> RunFolder.open(folder, progress)))
                .snapshot();
        warn(OutsideFiles.warnings(run.scenario()));
        if (rows > 0 && rows >= run.steps())
            throw new BadInput(
                    folder.toString(),
                    "a burn-in of " + Numbers.count(rows) + " leaves none of its "
                            + Numbers.count(run.steps(), "step"));
        Posterior posterior = withProgress(
                "diagnosing",
                progress -> evaluations.during(
                        () -> Posterior.of(run, rows, Posterior.MOST_DRAWS, new Modes(run.model()), progress)));
        Optional<Finding> finding =
                withProgress("weighing the peaks", progress -> run.model().finding());
        Optional<Census> census = posterior.census();
        if (!json.wanted && census.isPresent()) {
            out().println(census.get().headline() + ".");
            for (TextTable table : CensusReport.tables(posterior, census.get())) {
                out().println();
                print(table);
            }
            return;
        }
        if (!json.wanted) {
            finding.ifPresent(found -> {
                found.lines().forEach(out()::println);
                out().println();
            });
            print(PosteriorTables.summary(
                    posterior.diagnosis(),
                    posterior.remarks().stream()
                            .map(remark -> posterior.warnings().contains(remark) ? "Warning: " + remark : remark)
                            .toList()));
            for (TextTable table : List.of(
                    PosteriorTables.moves(posterior.acceptance()), PosteriorTables.modesAndEvidence(posterior))) {
                if (table.rows().size() < 2) continue;
                out().println();
                print(table);
            }
            return;
        }
        Map<String, Object> object = new LinkedHashMap<>();
        List<String> remarks = new ArrayList<>();
        finding.ifPresent(found -> {
            object.putAll(found.figures());
            remarks.add(found.headline() + ".");
            remarks.addAll(found.cautions());
        });
        census.ifPresent(found -> object.putAll(CensusReport.json(posterior, found)));
        remarks.addAll(posterior.remarks());
        object.putAll(json(posterior.diagnosis(), remarks));
        Map<String, Object> acceptance = new LinkedHashMap<>();
        posterior
                .acceptance()
                .tried()
                .keySet()
                .forEach(kind -> acceptance.put(
                        SettingsReader.wordFor(kind),
                        posterior.acceptance().share(kind).value()));
        object.put("acceptance", acceptance);
        object.put("accepted_by_stage", posterior.acceptance().byStage());
        object.put("samples_judged_for_modes", posterior.modes().judged());
        object.put(
                "modes",
                posterior.modes().shares().stream()
                        .map(mode -> Json.object(
                                "name",
                                mode.name(),
                                "main",
                                mode.main(),
                                "share",
                                mode.share(),
                                "exact",
                                mode.exact(),
                                "weight",
                                Json.valueAndError(mode.weight())))
                        .toList());
        object.put(
                "warnings",
                Stream.concat(
                                finding.stream().flatMap(found -> found.cautions().stream()),
                                posterior.warnings().stream())
                        .toList());
        object.put(
                "known_modes",
                Json.object(
                        "count",
                        posterior.modes().shares().size(),
                        "visited",
                        posterior.modes().visited()));
        object.put(
                "log_evidence", posterior.evidence().map(Evidence::logEvidence).flatMap(Json::valueAndError));
        object.put("log_evidence_is_lower_bound", posterior.evidence().map(Evidence::lowerBound));
        if (run.model().logEvidenceOfNoise().isPresent())
            object.put(
                    "log_bayes_factor",
                    posterior.evidence().map(Evidence::logBayesFactor).flatMap(Json::valueAndError));
        object.put("pareto_k", posterior.evidence().map(Evidence::paretoK));
        object.put("likelihood_evaluations", evaluations.total());
        Json.print(out(), object);
    }

    private static Map<String, Object> json(Diagnosis diagnosis, List<String> remarks) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (int column = 0; column < diagnosis.summaries().size(); column++) {
            Summary s = diagnosis.summaries().get(column);
            Map<String, Object> quantiles = new LinkedHashMap<>();
            Summary.LEVELS.forEach(level -> quantiles.put(level.toString(), s.quantile(level)));
            parameters.put(
                    diagnosis.draws().names().get(column),
                    Json.object(
                            "mean",
                            s.mean(),
                            "sd",
                            s.sd(),
                            "mcse_mean",
                            s.mcseMean(),
                            "tau_int",
                            diagnosis.tauInt(column),
                            "ess_bulk",
                            s.essBulk(),
                            "ess_tail",
                            s.essTail(),
                            "r_hat",
                            s.rHat(),
                            "quantiles",
                            quantiles,
                            "remarks",
                            s.remarks()));
        }
        return Json.object("parameters", parameters, "remarks", remarks);
    }
}
