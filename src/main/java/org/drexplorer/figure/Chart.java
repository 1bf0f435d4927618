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
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** Has JFreeChart draw a frame's axes, grid and outline around our marks. Both its axes run from 0 to 1. */
final class Chart {
    static {
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private Chart() {}

    static void draw(Sheet sheet, Frame frame, List<Ticks.Tick> across, List<Ticks.Tick> up) {
        NumberAxis y = axis(sheet, up, TextAnchor.CENTER_RIGHT);
        y.setInverted(frame.y().downwards());
        // XYPlot keeps its axes in a map, so two equal ones would share their grid lines. An unused angle tells them
        // apart.
        y.setLabelAngle(1);
        XYPlot plot = new XYPlot(null, axis(sheet, across, TextAnchor.TOP_CENTER), y, new XYLineAndShapeRenderer());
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
    }

    private static NumberAxis axis(Sheet sheet, List<Ticks.Tick> ticks, TextAnchor anchor) {
        NumberAxis axis = new NumberAxis() {
            @Override
            public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return ticks.stream()
                        .map(tick -> new NumberTick(
                                Math.max(0, Math.min(1, tick.fraction())), tick.label(), anchor, anchor, 0))
                        .toList();
            }
        };
        double em = sheet.em();
        axis.setRange(0, 1);
        axis.setAxisLineVisible(false);
        axis.setTickLabelFont(
                Typeface.of(false, false).deriveFont((float) Text.small("").points(em)));
        axis.setTickLabelPaint(sheet.colour(Ink.MUTED, 1));
        axis.setTickLabelInsets(new RectangleInsets(0.15 * em, 0.4 * em, 0.15 * em, 0.4 * em));
        axis.setTickMarkPaint(sheet.colour(Ink.MUTED, 1));
        axis.setTickMarkStroke(sheet.stroke(Pen.of(Ink.MUTED, 0.8)));
        axis.setTickMarkOutsideLength((float) (0.25 * em));
        return axis;
    }
}
