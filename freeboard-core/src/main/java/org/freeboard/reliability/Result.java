package org.freeboard.reliability;

import java.util.List;

/** One method's answers to a problem. */
public final class Result {
    private final List<Risk> risks;
    private final List<Moments> moments;
    private final List<Risk> profileRisks;
    private final List<Moments> profileMoments;
    private final long evaluations;

    Result(
            List<Risk> risks,
            List<Moments> moments,
            List<Risk> profileRisks,
            List<Moments> profileMoments,
            long evaluations) {
        this.risks = List.copyOf(risks);
        this.moments = List.copyOf(moments);
        this.profileRisks = List.copyOf(profileRisks);
        this.profileMoments = List.copyOf(profileMoments);
        this.evaluations = evaluations;
    }

    /**
     * Returns a result, for a {@link Method} of your own.
     *
     * @param risks one for each of the problem's failures, in order
     * @param moments one for each of the problem's outputs, in order, or none
     * @param evaluations the model runs that the whole analysis took
     */
    public static Result of(List<Risk> risks, List<Moments> moments, long evaluations) {
        return new Result(risks, moments, List.of(), List.of(), checkCount(evaluations));
    }

    static long checkCount(long count) {
        if (count < 0) {
            throw new IllegalArgumentException("a count of runs cannot be negative, but is " + count);
        }
        return count;
    }

    /** Returns a risk for each of the problem's failures, in order. */
    public List<Risk> risks() {
        return risks;
    }

    /**
     * Returns the risk of the first failure.
     *
     * @throws IllegalStateException if the problem has no failure
     */
    public Risk risk() {
        if (risks.isEmpty()) {
            throw new IllegalStateException("the problem has no failure, so there is no risk. Add one with "
                    + "failsBelow or failsAbove, or use moments()");
        }
        return risks.get(0);
    }

    /** Returns moments for each of the problem's outputs, in order, or none from a method that finds only risks. */
    public List<Moments> moments() {
        return moments;
    }

    /** Returns a risk for each profile failure, in order, or none from a method that finds only risks. */
    public List<Risk> profileRisks() {
        return profileRisks;
    }

    /** Returns the mean and sd of each profile output, in order, or none from a method that finds only risks. */
    public List<Moments> profileMoments() {
        return profileMoments;
    }

    /** Returns the model runs that the whole analysis took. */
    public long evaluations() {
        return evaluations;
    }
}
