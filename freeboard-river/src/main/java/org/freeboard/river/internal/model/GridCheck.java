package org.freeboard.river.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;

/** Solves a river once more on a finer grid, to find whether the length of its elements decides its lowest oxygen. */
public final class GridCheck {
    /** The error is of first order in an element's length, so this removes seven eighths of it. */
    private static final int PARTS = 8;

    /** The finer river's most elements, which keeps the check within a second and 50 MB. */
    private static final int MOST_ELEMENTS = 40_000;

    /** In mg/L: the accuracy of a field meter. */
    private static final double NOTICEABLE = 0.1;

    /** In mg/L: a quarter of the usual step between one standard and the next, which matters in any river. */
    private static final double LARGE = 0.25;

    /** The sag grows in step with the load, so an allowable load is wrong by about the same share as the sag. */
    private static final double SHARE_OF_SAG = 0.05;

    private GridCheck() {}

    /** Returns a warning if the river's elements are too long. A river with no solution gets none. */
    public static Optional<Diagnostic> of(Network network) {
        int parts = Math.min(PARTS, MOST_ELEMENTS / network.elements());
        // A daily cycle takes a thousand times as long to solve, and its dispersion depends on the elements' length.
        if (parts < 2 || network.engine().hasDailyCycle()) {
            return Optional.empty();
        }
        double[][] extremes = extremesOfOxygen(network);
        double coarse = extremes[0][0];
        double fine = extremesOfOxygen(network.refined(parts))[0][0];
        double shift = Math.abs(fine - coarse);
        if (!(shift > NOTICEABLE && shift > Math.min(LARGE, SHARE_OF_SAG * (extremes[1][0] - coarse)))) {
            return Optional.empty();
        }
        // The multiple of elements that leaves half of what is noticeable, from the whole error by Richardson's rule.
        long enough = (long) Math.ceil(shift * parts / (parts - 1) / (NOTICEABLE / 2));
        return Optional.of(
                SimulationDiagnostic.COARSE_ELEMENTS.with(parts, hundredths(coarse), hundredths(fine), enough));
    }

    private static String hundredths(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** Returns a column for the lowest and one for the highest, which hold NaN if there is no solution. */
    private static double[][] extremesOfOxygen(Network network) {
        Quantity oxygen = Quantity.named(network, "do").orElseThrow();
        List<ProfileStatistic> extremes = Stream.of(ProfileStatistic.Statistic.MIN, ProfileStatistic.Statistic.MAX)
                .map(kind -> new ProfileStatistic(kind.name(), oxygen, kind, 0, network.elements()))
                .toList();
        double[][] result = new double[2][1];
        new RiverModel(network, List.of(), extremes).newEvaluator().evaluate(new double[0][], result, 1);
        return result;
    }
}
