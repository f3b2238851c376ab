package org.freeboard.study.internal.river;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Quantity;

/**
 * How far a simulation is from the observations of one quantity.
 *
 * @param bias the mean of simulated minus observed
 */
public record GoodnessOfFit(Quantity quantity, int count, double bias, double rmse) {
    /** Returns a fit for each quantity that has observations. */
    public static List<GoodnessOfFit> of(Simulation simulation, List<Station> stations) {
        List<GoodnessOfFit> fits = new ArrayList<>();
        for (Quantity quantity : Quantity.all(simulation.network())) {
            double[] profile = simulation.profile(quantity.key());
            int count = 0;
            double sum = 0;
            double squares = 0;
            for (Station station : stations) {
                Double observed = station.observed().get(quantity.key());
                if (observed != null) {
                    double error = profile[station.element()] - observed;
                    count++;
                    sum += error;
                    squares += error * error;
                }
            }
            if (count > 0) {
                fits.add(new GoodnessOfFit(quantity, count, sum / count, Math.sqrt(squares / count)));
            }
        }
        return fits;
    }
}
