package org.freeboard.flood.internal.bulletin17c;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The potentially influential low floods, which count only as being below a threshold.
 *
 * @param threshold a year whose interval lies wholly under this flow is a low outlier; 0 if there is none
 * @param top the upper end of the interval that such a year gets
 */
public record LowOutliers(Test test, double threshold, double top) {
    /** With no more flowing years than this, only the zeros are outliers. */
    private static final int TOO_FEW_TO_TEST = 5;

    /** The lower end of an outlier's interval, as in PeakFQ. */
    private static final double LEAST_FLOW = 1e-6;

    /** How the threshold was found. */
    public enum Test {
        MULTIPLE_GRUBBS_BECK,
        /** The test of Bulletin 17B, for a record of which half or more is zero. */
        SINGLE_GRUBBS_BECK,
        FIXED
    }

    static LowOutliers of(List<FloodYear> years, OptionalDouble fixed) {
        double leastExact = years.stream()
                .filter(year -> year.systematic() && year.isExact())
                .mapToDouble(FloodYear::high)
                .min()
                .orElse(0);
        double[] sample = years.stream()
                .filter(year -> year.systematic() && (year.isExact() || year.high() <= leastExact))
                .mapToDouble(FloodYear::high)
                .sorted()
                .toArray();
        LowOutliers found = fixed.isPresent()
                ? new LowOutliers(Test.FIXED, fixed.getAsDouble(), fixed.getAsDouble())
                : test(sample);
        if (found.threshold > 0 || years.stream().noneMatch(year -> year.high() == 0)) {
            return found;
        }
        // A zero has no logarithm, so it is an outlier whatever the test says.
        double least = years.stream()
                .filter(year -> year.isExact() && year.high() > 0)
                .mapToDouble(FloodYear::high)
                .min()
                .orElse(0);
        return new LowOutliers(found.test, least, least);
    }

    private static LowOutliers test(double[] sample) {
        double[] flowing = Arrays.stream(sample).filter(flow -> flow > 0).toArray();
        double cut;
        if (flowing.length <= TOO_FEW_TO_TEST) {
            cut = flowing.length == 0 ? 0 : flowing[0];
        } else if (sample.length - flowing.length >= sample.length / 2) {
            double single = Math.pow(10, GrubbsBeck.single(logs(flowing)));
            return new LowOutliers(
                    Test.SINGLE_GRUBBS_BECK,
                    single,
                    Arrays.stream(flowing)
                            .filter(flow -> flow >= single)
                            .findFirst()
                            .orElse(single));
        } else {
            int count = GrubbsBeck.multiple(logs(sample));
            cut = count == 0 ? 0 : sample[count];
        }
        return new LowOutliers(Test.MULTIPLE_GRUBBS_BECK, cut, cut);
    }

    private static double[] logs(double[] flows) {
        return Arrays.stream(flows).map(Math::log10).toArray();
    }

    public boolean includes(FloodYear year) {
        return year.high() < threshold;
    }

    /** Returns the year as the fit sees it: no flow under the threshold could have counted as measured. */
    FloodYear recode(FloodYear year) {
        double perceived = Math.max(year.perceivedLow(), threshold);
        return new FloodYear(
                year.year(),
                includes(year) ? Math.min(LEAST_FLOW, top / 1000) : year.low(),
                includes(year) ? top : year.high(),
                perceived,
                Math.max(perceived, year.perceivedHigh()),
                year.systematic());
    }
}
