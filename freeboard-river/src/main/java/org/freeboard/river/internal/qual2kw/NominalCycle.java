package org.freeboard.river.internal.qual2kw;

import static org.freeboard.river.internal.qual2kw.terms.CycleState.BOTTOM_ALGAE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.COUNT;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.HYDROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.TEMPERATURE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.isSigned;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.negligible;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.qual2kw.periodic.DayGrid;
import org.freeboard.river.internal.qual2kw.reactions.CycleElement;
import org.freeboard.river.internal.qual2kw.terms.CycleDiagnostic;

/**
 * A river's cycle for its own numbers, and the grid of the day that is fine enough for it. Steps are halved wherever
 * halving them all changes the result. Every run of a study then uses that one grid, and so is smooth in its inputs.
 */
final class NominalCycle {
    /** The change that halving every step may make: in mg/L of oxygen, in °C, and in pH. */
    private static final double OXYGEN_ERROR = 0.01;

    private static final double TEMPERATURE_ERROR = 0.01;
    private static final double PH_ERROR = 0.005;

    /** For anything else, as a share of its largest value in the river. */
    private static final double RELATIVE_ERROR = 0.005;

    /** In hours. */
    private static final double SHORTEST_STEP = 1.0 / 64;

    private static final int MOST_STEPS = 300;

    /** An error spreads to later steps and fades, so only steps with this share of the worst are halved at once. */
    private static final double SHARE_OF_WORST = 0.3;

    /** A river that does not settle on this many steps is not tried on more. */
    private static final int STEPS_TO_TRY = 96;

    /** An error left that is this many times what is wanted gets a warning. */
    private static final double DOUBTFUL = 5;

    final CycleSimulator simulator;
    final boolean solved;
    final Optional<Diagnostic> doubt;

    private double worst;
    private int worstElement;
    private int worstVariable;
    private double worstError;

    NominalCycle(Network network) {
        CycleSimulator current = new CycleSimulator(network, DayGrid.hourly(), new int[0]);
        boolean settled = current.solve(network.values, CycleEquations.Part.PASSIVE, null);
        while (!settled
                && current.failure().is(CycleDiagnostic.CYCLE_NOT_SETTLED)
                && current.river.grid.steps() < STEPS_TO_TRY) {
            current = new CycleSimulator(network, current.river.grid.halving(step -> true), new int[0]);
            settled = current.solve(network.values, CycleEquations.Part.PASSIVE, null);
        }
        while (settled) {
            DayGrid grid = current.river.grid;
            Optional<CycleSimulator> fine = solve(current.river, grid.halving(step -> true));
            if (fine.isEmpty()) {
                break;
            }
            double[] errors = errors(current.river, fine.get().river);
            double limit = Math.max(1, SHARE_OF_WORST * worst);
            DayGrid finer = grid.halving(step -> errors[step] > limit && grid.length(step) > SHORTEST_STEP);
            Optional<CycleSimulator> next = finer.steps() == grid.steps() || finer.steps() > MOST_STEPS
                    ? Optional.empty()
                    : solve(fine.get().river, finer);
            if (next.isEmpty()) {
                break;
            }
            current = next.get();
        }
        simulator = current;
        solved = settled;
        doubt = worst > DOUBTFUL
                ? Optional.of(CycleDiagnostic.DAY_NOT_RESOLVED.with(
                        network.place(worstElement), worstError, CycleQuantities.nameOf(worstVariable)))
                : Optional.empty();
    }

    /** Solves a river on another grid, starting from its solution on this one. */
    private static Optional<CycleSimulator> solve(CycleRiver known, DayGrid grid) {
        double[][][] start = new double[known.elements.length][COUNT][];
        for (CycleElement element : known.elements) {
            for (int v = 0; v < COUNT; v++) {
                double[] series = element.state[v];
                double least = isSigned(v)
                        ? Double.NEGATIVE_INFINITY
                        : Arrays.stream(series).min().orElse(0);
                double[] moved = new double[series.length == 0 ? 0 : grid.nodes];
                Arrays.setAll(moved, k -> Math.max(least, known.grid.at(series, grid.hours[k])));
                start[element.index][v] = moved;
            }
        }
        CycleSimulator other = new CycleSimulator(known.network, grid, new int[0]);
        return other.solve(known.network.values, CycleEquations.Part.PASSIVE, start)
                ? Optional.of(other)
                : Optional.empty();
    }

    /** Returns the largest difference in each step of the coarser river, as a multiple of what is allowed. */
    private double[] errors(CycleRiver coarse, CycleRiver fine) {
        double[] errors = new double[coarse.grid.steps()];
        worst = 0;
        for (int v : IntStream.concat(IntStream.rangeClosed(0, HYDROGEN), IntStream.of(BOTTOM_ALGAE))
                .toArray()) {
            double allowed = allowed(fine, v);
            for (int i = 0; i < coarse.elements.length; i++) {
                double[] rough = CycleQuantities.series(coarse.elements[i], v);
                double[] better = CycleQuantities.series(fine.elements[i], v);
                for (int k = 0; k < better.length; k++) {
                    double error = Math.abs(coarse.grid.at(rough, fine.grid.hours[k]) - better[k]);
                    int step = k * errors.length / better.length;
                    errors[step] = Math.max(errors[step], error / allowed);
                    if (error / allowed > worst) {
                        worst = error / allowed;
                        worstElement = i;
                        worstVariable = v;
                        worstError = error;
                    }
                }
            }
        }
        return errors;
    }

    private static double allowed(CycleRiver river, int variable) {
        return switch (variable) {
            case OXYGEN -> OXYGEN_ERROR;
            case TEMPERATURE -> TEMPERATURE_ERROR;
            case HYDROGEN -> PH_ERROR;
            default ->
                RELATIVE_ERROR
                        * (negligible(variable)
                                + Stream.of(river.elements)
                                        .flatMapToDouble(element -> Arrays.stream(element.state[variable]))
                                        .max()
                                        .orElse(0));
        };
    }
}
