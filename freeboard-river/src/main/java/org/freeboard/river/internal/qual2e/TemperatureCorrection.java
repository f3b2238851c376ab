package org.freeboard.river.internal.qual2e;

import java.util.List;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.ReachParameter;

/** What follows from each element's temperature: theta^(T - 20) for each rate, and oxygen saturation. */
final class TemperatureCorrection {
    private static final List<ReachParameter> ALL_RATES = Qual2eEngine.INSTANCE.rates();
    private static final int RATES = ALL_RATES.size();

    /** The computed saturation concentration. */
    final double[] saturation;

    private final Network network;
    /** For each rate, its place among the distinct thetas, of which there are usually five. */
    private final int[] kind = new int[ALL_RATES.get(RATES - 1).index() + 1];

    private final double[] logThetas = new double[RATES];
    private final double[] factors;
    private int kinds;

    TemperatureCorrection(Network network) {
        this.network = network;
        saturation = new double[network.elements()];
        factors = new double[network.elements() * RATES];
    }

    /** Finds the factors in so many reaches. */
    void update(double[] values, double[] temperature, int reaches) {
        kinds = 0;
        for (ReachParameter rate : ALL_RATES) {
            int j = rate.index();
            logThetas[kinds] = Math.log(values[network.layout.theta(rate)]);
            kind[j] = 0;
            while (logThetas[kind[j]] != logThetas[kinds]) {
                kind[j]++;
            }
            kinds = Math.max(kinds, kind[j] + 1);
        }
        for (int r = 0; r < reaches; r++) {
            update(
                    network.reaches().get(r),
                    OxygenExchange.pressure(network.si(values, r, Parameter.ELEVATION)),
                    temperature);
        }
    }

    private void update(Reach reach, double pressure, double[] temperature) {
        for (int i = reach.first(); i < reach.end(); i++) {
            if (i > reach.first() && temperature[i] == temperature[i - 1]) {
                saturation[i] = saturation[i - 1];
                System.arraycopy(factors, (i - 1) * kinds, factors, i * kinds, kinds);
            } else {
                update(i, temperature[i], pressure);
            }
        }
    }

    private void update(int i, double celsius, double pressure) {
        saturation[i] = OxygenExchange.saturation(celsius, pressure);
        for (int k = 0; k < kinds; k++) {
            factors[i * kinds + k] = Math.exp(logThetas[k] * (celsius - 20));
        }
    }

    /** Returns the factor on a rate in an element. */
    double factor(int element, ReachParameter rate) {
        return factors[element * kinds + kind[rate.index()]];
    }
}
