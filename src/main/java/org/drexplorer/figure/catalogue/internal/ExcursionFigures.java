package org.drexplorer.figure.catalogue.internal;

import java.util.List;
import java.util.Map;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.method.SketchFigures;
import org.drexplorer.figure.method.WorkedSketch;
import org.drexplorer.figure.page.internal.ExcursionTries;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.table.PathFigure;
import org.drexplorer.figure.table.StageStrip;
import org.drexplorer.figure.table.WorkedFigure;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Moment;
import org.drexplorer.study.story.internal.Teaching;
import org.drexplorer.targets.Model;

/** Figures of one excursion: the subject's own example, or the one that the window was showing. */
public final class ExcursionFigures {
    private ExcursionFigures() {}

    /** Whether the example's method has a drawing of its own, in place of the path and the alpha table. */
    public static boolean isSketched(Subject subject) {
        return Moment.atEnd(subject.excursion()).sketch().isPresent();
    }

    /** The map of the target that the example moved in. */
    public static Terrain terrain(Model moved, Subject subject) {
        return terrain(moved, subject.excursion());
    }

    static Terrain terrain(Model moved, RecordedExcursion recorded) {
        return Terrain.of(moved, recorded.excursion().origin().point(), true, Map.of(), 1, 200);
    }

    static Figure whole(Subject subject, RecipeReader view) {
        Model moved = subject.modelOf(subject.excursion());
        Terrain terrain = terrain(moved, subject);
        return isSketched(subject)
                ? SketchFigures.whole(moved, terrain, Moment.atEnd(subject.excursion()))
                : ExcursionTries.of(moved, terrain, subject.excursion());
    }

    static Figure wholeTable(Subject subject, RecipeReader view) {
        RecordedExcursion recorded = Teaching.best(subject);
        WorkedTable table = new WorkedTable(recorded.excursion());
        return AlphaFigure.of(recorded, table, new Cell(0, table.stages()))
                .remarking(
                        List.of("This is the excursion of step " + Numbers.count(recorded.step()) + ", chosen because "
                                + Teaching.reason(recorded)
                                        .replace("none so far is simpler", "the chain made none that is simpler")
                                + "."));
    }

    static Figure stages(Subject subject, RecipeReader view) {
        return StageStrip.of(view.moment(subject));
    }

    static Figure rows(Subject subject, RecipeReader view) {
        Moment moment = view.moment(subject);
        return moment.sketch().isPresent()
                ? new WorkedSketch(moment)
                : AlphaFigure.following(moment, new WorkedTable(moment.excursion()));
    }

    static Figure path(Subject subject, RecipeReader view) {
        Moment moment = view.moment(subject);
        Model model = view.has(Viewpoint.SANDBOX) ? view.scenario(subject).model() : subject.modelOf(moment.recorded());
        Terrain terrain =
                Terrain.of(model, moment.excursion().origin().point(), true, view.zoom(), 1, WindowFigures.SIDE);
        if (moment.sketch().isPresent()) return SketchFigures.path(model, terrain, moment);
        return new PathFigure(
                        model,
                        terrain,
                        moment.recorded(),
                        new Cell(moment.column(), moment.stage()),
                        view.cell(Viewpoint.FOCUS, moment.stage()),
                        view.has(Viewpoint.SANDBOX))
                .figure();
    }

    static Figure table(Subject subject, RecipeReader view) {
        Moment moment = view.moment(subject);
        if (moment.sketch().isPresent()) return SketchFigures.words(moment);
        return AlphaFigure.explored(
                moment,
                new WorkedTable(moment.excursion()),
                view.cell(Viewpoint.FOCUS, moment.stage()),
                view.reader().number(Viewpoint.ROWS, new Range(1, Tuning.MAX_STAGES)));
    }

    static Figure worked(Subject subject, RecipeReader view) {
        Moment moment = view.moment(subject);
        if (moment.sketch().isPresent()) return new WorkedSketch(moment);
        return WorkedFigure.of(moment, new WorkedTable(moment.excursion()), view.cell(Viewpoint.FOCUS, moment.stage()));
    }
}
