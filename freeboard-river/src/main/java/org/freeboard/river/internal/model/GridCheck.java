package org.freeboard.river.internal.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.RiverRun;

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
        RiverRun run = network.engine().newRun(network);
        DoubleSummaryStatistics oxygen = oxygen(run, network);
        double coarse = oxygen.getMin();
        if (Double.isNaN(coarse)) {
            return Optional.empty();
        }
        Network refined = network.refined(parts);
        double fine = oxygen(run.on(refined), refined).getMin();
        double shift = Math.abs(fine - coarse);
        if (!(shift > NOTICEABLE && shift > Math.min(LARGE, SHARE_OF_SAG * (oxygen.getMax() - coarse)))) {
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

    /** Returns the range of the oxygen along the river, which is NaN if there is no solution. */
    private static DoubleSummaryStatistics oxygen(RiverRun run, Network network) {
        double[] profile = new double[network.elements()];
        if (run.solve(network.values)) {
            run.read(Quantity.named(network, "do").orElseThrow(), network.values, profile);
        } else {
            Arrays.fill(profile, Double.NaN);
        }
        return Arrays.stream(profile).summaryStatistics();
    }
}
