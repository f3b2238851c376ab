package org.freeboard.river.internal.slopes;

/**
 * The terms of a river's equations, with the same fields for each element. A term depends on the numbers and unknowns
 * of its own element alone, so changes in many elements can be made at once and still be told apart.
 */
public final class ElementTerms {
    /** What an element gains by itself, or the value of an output. */
    public final double[] gained;

    /** What it passes to the element below. */
    public final double[] passed;

    public ElementTerms(int size) {
        gained = new double[size];
        passed = new double[size];
    }

    /** Takes another's terms. */
    public void copy(ElementTerms other) {
        System.arraycopy(other.gained, 0, gained, 0, gained.length);
        System.arraycopy(other.passed, 0, passed, 0, passed.length);
    }
}
