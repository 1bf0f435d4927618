package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.drexplorer.common.Range;

/** The scale of a heatmap. Its axis maps a value to a colour. */
public record ColourBar(Axis axis) {
    public static ColourBar of(String title, Range range) {
        return new ColourBar(Axis.of("", title, range.width() > 0 ? range : range.padded(0)));
    }

    public int colour(Style style, double value) {
        return style.heat(axis.fraction(value));
    }

    double width(Sheet sheet, double height) {
        return 2.9 * sheet.em()
                + Ticks.of(axis, LabelSpace.upright(height, true, sheet.em())).widest(sheet.em());
    }

    void draw(Sheet sheet, double left, double top, double height) {
        double em = sheet.em();
        BufferedImage strip = new BufferedImage(1, 128, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < 128; y++) strip.setRGB(0, y, sheet.style().heat(1 - y / 127.0));
        Rectangle2D bar = new Rectangle2D.Double(left + 0.5 * em, top, 0.7 * em, height);
        sheet.image(strip, bar, false);
        sheet.draw(bar, Pen.of(Ink.FAINT, 0.6));
        Ticks ticks = Ticks.of(axis, LabelSpace.upright(height, true, em));
        for (Ticks.Tick tick : ticks.marks()) {
            double y = top + (1 - tick.fraction()) * height;
            sheet.line(bar.getMaxX(), y, bar.getMaxX() + 0.2 * em, y, Pen.of(Ink.MUTED, 0.8));
            sheet.write(Text.note(tick.label()), bar.getMaxX() + 0.35 * em, y, Sheet.LEFT);
        }
        sheet.writeUpright(
                Text.small(ticks.title()).fitted(height + em, em),
                bar.getMaxX() + 1.15 * em + ticks.widest(em),
                top + height / 2);
    }

    /** A figure with this bar at its right, for panels that share it. */
    public Figure beside(Figure figure) {
        return new Arranged(List.of(figure), (sheet, area) -> {
            double height = area.getHeight() - Plot.bottomMargin(sheet) - Plot.topMargin(sheet);
            if (height < sheet.em()) return;
            double width = width(sheet, height) - 0.4 * sheet.em();
            Rectangle2D rest =
                    new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth() - width, area.getHeight());
            Print.within(this::beside, () -> figure.draw(sheet, rest));
            draw(sheet, area.getMaxX() - width - 0.4 * sheet.em(), area.getY() + Plot.topMargin(sheet), height);
        });
    }
}
