package org.freeboard.report.internal.svg;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.svg.Canvas.Anchor;
import org.freeboard.report.internal.svg.Scale.Tick;

/** Draws axes with their grid lines, ticks and titles. */
final class Axes {
    static final String RULE = Canvas.stroke(Canvas.MUTED, 1, "");
    private static final String GRID = Canvas.stroke(Canvas.GRID, 1, "");
    private static final double TICK = 4;

    private Axes() {}

    /** Fits a horizontal scale within two pixels, drawing its ends in until the first and last labels are whole. */
    static Scale fitHorizontal(Canvas canvas, Axis axis, Supplier<DoubleStream> values, double left, double right) {
        Scale scale = Scales.horizontal(axis, values.get(), left, right, canvas.font());
        for (int attempt = 0; attempt < 4; attempt++) {
            double before = 0;
            double beyond = 0;
            for (Tick tick : scale.ticks()) {
                double half = canvas.font().width(tick.label()) / 2 + 1;
                before = Math.max(before, half - scale.pixel(tick.value()));
                beyond = Math.max(beyond, scale.pixel(tick.value()) + half - canvas.width());
            }
            if (before + beyond == 0) {
                break;
            }
            scale = Scales.horizontal(
                    axis,
                    values.get(),
                    scale.start() + Math.ceil(before),
                    scale.end() - Math.ceil(beyond),
                    canvas.font());
        }
        return scale;
    }

    /** Draws the axis under a plot, and returns the bottom of its title. */
    static double horizontal(Canvas canvas, Scale scale, String title, Box plot) {
        double line = canvas.font().lineHeight();
        // Return periods have a second row of labels: the annual chance, in per cent.
        boolean periods = scale.kind() == Axis.Kind.RETURN_PERIOD || scale.kind() == Axis.Kind.NORMAL_RETURN_PERIOD;
        Outline grid = new Outline();
        Outline rule = new Outline().move(plot.left(), plot.bottom()).line(plot.right(), plot.bottom());
        for (Tick tick : scale.ticks()) {
            double x = scale.pixel(tick.value());
            grid.move(x, plot.top()).line(x, plot.bottom());
            rule.move(x, plot.bottom()).line(x, plot.bottom() + TICK);
            canvas.text(x, plot.bottom() + line, tick.label(), Anchor.MIDDLE, Canvas.MUTED);
            if (periods) {
                String chance = Wording.number(100 / tick.value(), tick.value() < 1.005 ? 4 : 2);
                canvas.text(x, plot.bottom() + 2 * line, chance, Anchor.MIDDLE, Canvas.MUTED);
            }
        }
        canvas.draw(grid, GRID);
        canvas.draw(rule, RULE);
        List<String> lines =
                canvas.font().wrap(periods ? title + ", over annual probability (%)" : title, canvas.width() - 8, 3);
        double half = canvas.font().widest(lines) / 2 + 2;
        double middle = Math.min(plot.middleX(), canvas.width() - half);
        return canvas.lines(
                Math.max(half, middle),
                plot.bottom() + (periods ? 2.5 : 1.5) * line + 3,
                lines,
                Anchor.MIDDLE,
                Canvas.INK);
    }

    /** Returns the width that {@link #vertical} needs to the left of the plot. */
    static double verticalWidth(Font font, Scale scale, String title) {
        double labels = font.widest(scale.ticks().stream().map(Tick::label).toList());
        return Math.ceil(titleLines(font, scale, title).size() * font.lineHeight() + labels + TICK + 10);
    }

    static void vertical(Canvas canvas, Scale scale, String title, Box plot) {
        Outline grid = new Outline();
        Outline rule = new Outline().move(plot.left(), plot.top()).line(plot.left(), plot.bottom());
        for (Tick tick : scale.ticks()) {
            double y = scale.pixel(tick.value());
            grid.move(plot.left(), y).line(plot.right(), y);
            rule.move(plot.left() - TICK, y).line(plot.left(), y);
            canvas.text(plot.left() - TICK - 3, y, tick.label(), Anchor.END, Canvas.MUTED);
        }
        canvas.draw(grid, GRID);
        canvas.draw(rule, RULE);
        List<String> lines = titleLines(canvas.font(), scale, title);
        for (int i = 0; i < lines.size(); i++) {
            canvas.uprightText(2 + (i + 0.5) * canvas.font().lineHeight(), plot.middleY(), lines.get(i));
        }
    }

    private static List<String> titleLines(Font font, Scale scale, String title) {
        return font.wrap(title, scale.start() - scale.end() + 10, 3);
    }
}
