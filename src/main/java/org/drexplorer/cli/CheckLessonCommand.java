package org.drexplorer.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.lesson.Experiment;
import org.drexplorer.study.lesson.Reading;
import org.drexplorer.targets.SettingsReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check-lesson", description = "Run a lesson's experiments, and fail if a claim is false.")
final class CheckLessonCommand extends Subcommand implements IExitCodeGenerator {
    @Parameters(paramLabel = "N | FILE", description = "A lesson's number in the Learn menu, or a lesson file.")
    private String source = "";

    @Option(
            names = "--seeds",
            paramLabel = "K",
            description = "Check each claim with K seeds, starting with the lesson's own (default: 1).")
    private @Nullable String seeds;

    @Mixin
    private JsonOption json;

    private boolean failed;

    @Override
    public void run() {
        int count = (int) options("--seeds", seeds).integer("--seeds", 1, 1, 1000);
        Lesson lesson = Lesson.open(source);
        warn(lesson.scenario().problem().warnings());
        List<Map<String, Object>> pages = new ArrayList<>();
        if (!json.wanted) out().println(lesson.title());
        for (Lesson.Page page : lesson.pages()) {
            String name = "page " + (pages.size() + 1);
            Optional<Experiment> experiment = page.setup().experiment();
            List<Experiment.Result> results = experiment
                    .map(each -> run(each, lesson.scenario().seed(), count, name))
                    .orElse(List.of());
            long held = results.stream().filter(Experiment.Result::holds).count();
            failed |= held < results.size();
            double before = mean(results.stream().flatMap(result -> result.before().stream()));
            double after = mean(results.stream().map(Experiment.Result::after));
            pages.add(Json.object(
                    "measure",
                    experiment.map(each -> SettingsReader.wordFor(each.measure())),
                    "claim",
                    experiment.map(each -> each.claim().text()),
                    "before",
                    before,
                    "after",
                    after,
                    "holds",
                    held == results.size(),
                    "seeds_held",
                    held));
            if (json.wanted) continue;
            out().println(name + ": "
                    + experiment
                            .map(each -> each.measure().title() + " is "
                                    + (Double.isNaN(before)
                                            ? ""
                                            : each.measure().text(before) + " before, and ")
                                    + each.measure().text(after) + " after. The claim '"
                                    + each.claim().text() + "' "
                                    + (held == count ? "holds" : "is FALSE") + " on "
                                    + (held == count ? count : count - held) + " of "
                                    + Numbers.count(count, "seed") + ".")
                            .orElse(
                                    page.choices().isEmpty()
                                            ? "nothing is claimed."
                                            : "its question names no measure, so nothing checks the answer."));
        }
        if (json.wanted) Json.print(out(), Json.object("title", lesson.title(), "seeds", count, "pages", pages));
    }

    private List<Experiment.Result> run(Experiment experiment, long firstSeed, int count, String name) {
        AtomicInteger done = new AtomicInteger();
        try {
            return withProgress(
                    name,
                    progress -> Cores.map(count, k -> {
                        Experiment.Result result = experiment.run(firstSeed + k);
                        progress.report((double) done.incrementAndGet() / count);
                        return result;
                    }));
        } catch (BadInput e) {
            throw new BadInput(source + ", " + name, e.reason());
        }
    }

    private static double mean(Stream<Reading> readings) {
        return readings.mapToDouble(reading -> reading.value().value())
                .average()
                .orElse(Double.NaN);
    }

    @Override
    public int getExitCode() {
        return failed ? 1 : 0;
    }
}
