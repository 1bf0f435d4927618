package org.drexplorer.figure.catalogue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.StringSubstitutor;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.Style;
import org.drexplorer.io.AtomicFile;
import org.drexplorer.io.Resources;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Terrain;
import org.drexplorer.targets.Model;

/** An excursion as one web page that needs no other file and no network. */
public record ExcursionPage(Model model, Terrain terrain, RecordedExcursion recorded, Scenario scenario) {
    private static final int MOST_BYTES = 1_900_000;

    /** The pictures get the finest resolution that keeps the page small enough. */
    public void save(Path file, Edits edits, Progress progress) {
        List<Slide> slides = Slide.of(model, terrain, recorded);
        for (double scale = 2; ; scale *= 0.8) {
            byte[] page = html(slides, edits, scale, progress).getBytes(StandardCharsets.UTF_8);
            if (page.length > MOST_BYTES && scale > 0.4) continue;
            AtomicFile.write(file, page);
            return;
        }
    }

    private String html(List<Slide> slides, Edits edits, double scale, Progress progress) {
        Film film = new Film(
                slides.stream()
                        .map(slide -> Drawing.of("", slide.picture(), Map.of(), scenario))
                        .toList(),
                List.of());
        // The size is in CSS pixels, and the text can still be read at a phone's width.
        List<String> layers = film.edited(
                        new Edits(Optional.empty(), edits.x(), edits.y(), edits.legend(), edits.face(), edits.finish()))
                .layers(new Page(440, 380, 72 * scale, 14, Style.LIGHT), progress);
        StringBuilder sections = new StringBuilder();
        for (int k = 0; k < slides.size(); k++) {

            Slide slide = slides.get(k);
            sections.append("<section")
                    .append(k == 0 ? "" : " hidden")
                    .append("><p class=\"caption\">")
                    .append(Slide.html(slide.caption()))
                    .append("</p><img alt=\"The points of the excursion so far, on the target\" src=\"")
                    .append(layers.get(k + 1))
                    .append("\"><div><table>")
                    .append(slide.table())
                    .append(slide.working().isEmpty() ? "" : "</table><table class=\"working\">" + slide.working())
                    .append("</table><p>")
                    .append(Slide.html(slide.note()))
                    .append("</p></div></section>\n");
        }
        String title = edits.title()
                .filter(typed -> !typed.isBlank())
                .map(typed -> typed.replaceAll("\\p{Co}\\{([^}]*)}", "$1"))
                .orElse("A delayed-rejection excursion: " + model.title());
        StringSubstitutor template = new StringSubstitutor(Map.of(
                "name", StringEscapeUtils.escapeXml10(title.replaceAll("[_^]\\{([^}]*)}", "$1")),
                "title", Slide.html(title),
                "ground", layers.get(0),
                "last", slides.size() - 1,
                "sections", sections,
                "caption",
                        Slide.html(Description.caption(
                                "The excursion of step " + Numbers.count(recorded.step()), scenario, 0)),
                "scenario", StringEscapeUtils.escapeXml10(ScenarioFile.text(scenario))));
        return template.setDisableSubstitutionInValues(true).replace(Resources.text("page/excursion.html"));
    }
}
