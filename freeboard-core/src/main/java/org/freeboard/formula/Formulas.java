package org.freeboard.formula;

import java.util.List;
import org.freeboard.formula.internal.FormulaException;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.formula.internal.Interpolation;
import org.freeboard.model.Model;

/**
 * Collects named formulas and compiles them to one model. For use by one thread; the model is immutable.
 *
 * <pre>{@code
 * Model model = Formulas.of(List.of("Q", "H")).constant("k", 7.5).output("power", "k * Q * H").model();
 * }</pre>
 */
public final class Formulas {
    /** What a table gives beyond its first and last points. */
    public enum Outside {
        /** Nothing: the run is undefined. */
        UNDEFINED,
        /** The nearer end's value. */
        HOLD,
        /** The straight line through the two points at the nearer end. */
        EXTEND
    }

    private final FormulaSet set;

    private Formulas(FormulaSet set) {
        this.set = set;
    }

    /** Starts a set of formulas on these variables, in the order of the model's input columns. */
    public static Formulas of(List<String> variables) {
        return new Formulas(FormulaSet.of(variables));
    }

    /** Gives a number a name that later formulas can use. */
    public Formulas constant(String name, double value) {
        set.constant(name, value);
        return this;
    }

    /**
     * Adds a table that later formulas can call, as in {@code stage(Q)}. Straight lines join its points.
     *
     * @throws IllegalArgumentException unless there are two or more points, whose x rises or falls all the way
     */
    public Formulas table(String name, double[] x, double[] y, Outside outside) {
        set.table(new Interpolation(name, x, y, Interpolation.Outside.valueOf(outside.name())));
        return this;
    }

    /**
     * Adds an output, which later formulas can use.
     *
     * @throws IllegalArgumentException if the formula cannot be read, saying where and why
     */
    public Formulas output(String name, String formula) {
        try {
            set.output(name, formula);
        } catch (FormulaException e) {
            throw new IllegalArgumentException(
                    (name + ", at character " + (e.position() + 1) + ": " + e.getMessage() + ". " + e.remedy()).strip(),
                    e);
        }
        return this;
    }

    /** Returns the model of the outputs so far. */
    public Model model() {
        return set.model();
    }
}
