package org.freeboard.distribution.internal.numerics;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a slow map from the standard normal, as piecewise polynomials through Chebyshev points. A piece is
 * built when first needed and checked to about twelve digits; where it falls short, the map itself answers. So a
 * value depends on u alone, and threads that race to build a piece build the same one.
 */
public final class QuantileTable {
    private static final int REACH = 8;
    private static final int PIECES_PER_UNIT = 4;
    private static final int POINTS = 10;
    private static final double TOLERANCE = 5e-13;

    private final DoubleUnaryOperator exact;
    private final @Nullable Piece[] pieces = new Piece[2 * REACH * PIECES_PER_UNIT];

    public QuantileTable(DoubleUnaryOperator exact) {
        this.exact = exact;
    }

    public double value(double u) {
        double position = (u + REACH) * PIECES_PER_UNIT;
        if (!(position >= 0 && position < pieces.length)) {
            return exact.applyAsDouble(u);
        }
        int index = (int) position;
        Piece piece = pieces[index];
        if (piece == null) {
            piece = new Piece(exact, (double) index / PIECES_PER_UNIT - REACH, 1.0 / PIECES_PER_UNIT);
            pieces[index] = piece;
        }
        return piece.sound ? piece.value(u) : exact.applyAsDouble(u);
    }

    /** Newton's form of the polynomial. Its fields are final, which makes it safe to share with no lock. */
    private static final class Piece {
        private final double[] nodes = new double[POINTS];
        private final double[] differences = new double[POINTS];
        private final double lowest;
        private final double highest;
        private final boolean sound;

        Piece(DoubleUnaryOperator exact, double start, double width) {
            double[] values = new double[POINTS];
            for (int k = 0; k < POINTS; k++) {
                nodes[k] = start + width * (1 - StrictMath.cos(Math.PI * k / (POINTS - 1))) / 2;
                values[k] = exact.applyAsDouble(nodes[k]);
                differences[k] = values[k];
            }
            for (int order = 1; order < POINTS; order++) {
                for (int k = POINTS - 1; k >= order; k--) {
                    differences[k] = (differences[k] - differences[k - 1]) / (nodes[k] - nodes[k - order]);
                }
            }
            lowest = values[0];
            highest = values[POINTS - 1];
            boolean close = true;
            for (int k = 0; k + 1 < POINTS && close; k += 2) {
                double u = (nodes[k] + nodes[k + 1]) / 2;
                double x = exact.applyAsDouble(u);
                double slope = (values[k + 1] - values[k]) / (nodes[k + 1] - nodes[k]);
                close = Math.abs(value(u) - x) <= TOLERANCE * (Math.abs(x) + slope);
            }
            sound = close;
        }

        double value(double u) {
            double x = differences[POINTS - 1];
            for (int k = POINTS - 2; k >= 0; k--) {
                x = x * (u - nodes[k]) + differences[k];
            }
            return x < lowest ? lowest : x > highest ? highest : x;
        }
    }
}
