package org.drexplorer.figure;

import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** Has JFreeChart draw a frame's axes, grid and outline around our marks. Both its axes run from 0 to 1. */
final class Chart {
    private Chart() {}

    static void draw(Sheet sheet, Frame frame, List<Ticks.Tick> across, List<Ticks.Tick> up) {
        NumberAxis y = axis(sheet, up);
        y.setInverted(frame.y().downwards());
        // XYPlot keeps its axes in a map, so two equal ones would share their grid lines. An unused angle tells them
        // apart.
        y.setLabelAngle(1);
        XYPlot plot = new XYPlot(null, axis(sheet, across), y, new XYLineAndShapeRenderer());
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(sheet.colour(Ink.FAINT, 1));
        Stroke thin = sheet.stroke(Pen.of(Ink.GRID, 0.9));
        plot.setOutlineStroke(thin);
        plot.setDomainGridlineStroke(thin);
        plot.setRangeGridlineStroke(thin);
        plot.setDomainGridlinePaint(sheet.colour(Ink.GRID, 1));
        plot.setRangeGridlinePaint(sheet.colour(Ink.GRID, 1));
        boolean grid = !frame.y().downwards();
        plot.setDomainGridlinesVisible(grid);
        plot.setRangeGridlinesVisible(grid);
        plot.addAnnotation(new AbstractXYAnnotation() {
            @Override
            public void draw(
                    Graphics2D g,
                    XYPlot owner,
                    Rectangle2D area,
                    ValueAxis domain,
                    ValueAxis range,
                    int index,
                    PlotRenderingInfo info) {
                frame.plot().marks().forEach(mark -> mark.draw(sheet, frame));
            }
        });
        plot.draw(sheet.graphics(), (Rectangle2D) frame.area().clone(), null, null, null);
        label(sheet, frame, across, up);
    }

    /** JFreeChart would measure labels in whole units, and so misplace a long one in a PDF or an SVG. */
    private static void label(Sheet sheet, Frame frame, List<Ticks.Tick> across, List<Ticks.Tick> up) {
        Rectangle2D area = frame.area();
        double em = sheet.em();
        for (Ticks.Tick tick : across) {
            double x = area.getX() + tick.fraction() * area.getWidth();
            if (!tick.label().isEmpty())
                sheet.write(Text.note(tick.label()), x, area.getMaxY() + 0.85 * em, Sheet.CENTRE);
        }
        for (Ticks.Tick tick : up) {
            double y = area.getY() + (frame.y().downwards() ? tick.fraction() : 1 - tick.fraction()) * area.getHeight();
            if (!tick.label().isEmpty()) sheet.write(Text.note(tick.label()), area.getX() - 0.45 * em, y, Sheet.RIGHT);
        }
    }

    private static NumberAxis axis(Sheet sheet, List<Ticks.Tick> ticks) {
        NumberAxis axis = new NumberAxis() {
            @Override
            public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return ticks.stream()
                        .map(tick -> new NumberTick(
                                Math.max(0, Math.min(1, tick.fraction())), "", TextAnchor.CENTER, TextAnchor.CENTER, 0))
                        .toList();
            }
        };
        double em = sheet.em();
        axis.setRange(0, 1);
        axis.setAxisLineVisible(false);
        axis.setTickLabelsVisible(false);
        axis.setTickMarkPaint(sheet.colour(Ink.MUTED, 1));
        axis.setTickMarkStroke(sheet.stroke(Pen.of(Ink.MUTED, 0.8)));
        axis.setTickMarkOutsideLength((float) (0.25 * em));
        return axis;
    }
}
