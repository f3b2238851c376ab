package org.freeboard.study.internal.method;

/** How a method reaches its answer, which settles what it suits and how far it is trusted. */
public enum MethodKind {
    /** Chooses among the others for each failure. */
    AUTOMATIC(true),
    /** Counts the failures in a sample of the inputs' own distributions. */
    COUNTING(true),
    /** Samples ever nearer to failure, wherever that lies. */
    ADAPTIVE_SAMPLING(true),
    /** Samples around design points. */
    DESIGN_POINT_SAMPLING(false),
    /** Samples a surrogate of the model, and corrects it by true runs. */
    SURROGATE(false),
    /** Integrates over the inputs. */
    INTEGRATION(false),
    // The approximations, from the most trusted to the least.
    /** Fits a curved surface at a design point. */
    SECOND_ORDER(false),
    /** Fits a plane at a design point. */
    FIRST_ORDER(false),
    /** Fits a plane at the means. */
    MEAN_VALUE(false);

    private final boolean suitsYearByYear;

    MethodKind(boolean suitsYearByYear) {
        this.suitsYearByYear = suitsYearByYear;
    }

    /** Returns whether it replaces the limit state with a simpler surface, and so has no interval. */
    public boolean isApproximation() {
        return this == SECOND_ORDER || this == FIRST_ORDER || this == MEAN_VALUE;
    }

    /** Returns whether it finds the risk of a design life in which each year is a separate way to fail. */
    public boolean suitsYearByYear() {
        return suitsYearByYear;
    }
}
