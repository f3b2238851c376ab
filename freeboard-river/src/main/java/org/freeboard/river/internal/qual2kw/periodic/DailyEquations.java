package org.freeboard.river.internal.qual2kw.periodic;

/** Some of the variables of each element, and what changes them other than the flow between elements. */
public interface DailyEquations {
    /** Returns the variables to solve for. */
    int[] variables();

    /** Fills {@code supply} with what the inflows, and the elements above that are already solved, bring in a day. */
    void supply(int element, int variable, double[] supply);

    /** Gives a first value to the variables that stay in place, once those that the water carries have one. */
    void guess(int element);

    /**
     * Adds the reactions at the element's present state, at each node.
     *
     * @param rate for each variable, its gain per day; 0 on entry
     * @param loss for each variable, by about how much its rate falls as it rises; 0 on entry. It steers the search,
     *     and does not change the solution
     */
    void react(int element, double[][] rate, double[][] loss);
}
