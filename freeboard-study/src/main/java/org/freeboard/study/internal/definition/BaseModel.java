package org.freeboard.study.internal.definition;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.freeboard.distribution.Correlation;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.model.Problem;

/** What a study's formulas stand on: a river, another program, or nothing. Instances are immutable. */
public interface BaseModel {
    /** The base of a study that has only formulas. */
    BaseModel NONE = (variables, constants, parameters) -> new Draft() {};

    /**
     * Starts one problem's model. Where a file has mistakes, some variables and constants may be missing, and only
     * {@link Draft#before} is called.
     *
     * @param variables in the order of the input columns
     * @param constants the study's constants with this variant's values
     * @param parameters this variant's values for names that {@link #value} knows
     * @throws InputException if the variables or the values do not suit the model
     */
    Draft draft(List<VariableEntry> variables, Map<String, Double> constants, Map<String, Double> parameters);

    /** Returns the value of a parameter that a variant may set, or nothing if there is none of that name. */
    default OptionalDouble value(String parameter) {
        return OptionalDouble.empty();
    }

    /** Returns the names of the single numbers that a parameter stands for, such as each source for sources.ammonia. */
    default List<String> parts(String parameter) {
        return List.of(parameter);
    }

    /** Returns parameters' names, to suggest in place of a misspelt one. */
    default List<String> parameters() {
        return List.of();
    }

    /** Returns the outputs that the user has named here, which get moments like those under {@code outputs}. */
    default List<String> outputs() {
        return List.of();
    }

    /** Returns the unit of one of the model's outputs, or an empty string. */
    default String unit(String output) {
        return "";
    }

    /** Returns whether the model reads this variable or constant by its name. */
    default boolean uses(String name) {
        return false;
    }

    /** One problem's model in the making. */
    interface Draft {
        /** Gives the formulas their base or their lookup, before any is read. */
        default void before(FormulaSet formulas) {}

        /** Gives the formulas their base, if that had to wait until all were read. */
        default void after(FormulaSet formulas) {}

        /** Returns the problem with its profile, if the model has one. */
        default Problem complete(Problem problem) {
            return problem;
        }
    }

    /** A number in the model that a variable stands for. */
    interface Slot {
        /** Returns the variable's name, such as {@code K2} or {@code K2[upper]}. */
        String name();

        /** Returns what the variable is to the model, such as "a factor on upper.sod". */
        String role();

        /** Returns the unit, or an empty string. */
        String unit();

        /**
         * Returns the model's own value with these parameters set, or 1 for a factor. It is the mean of a variable
         * that gives none, and of any variable when a variant changes it.
         */
        double value(Map<String, Double> parameters);
    }

    /**
     * The variables that one entry of a study makes. A slot whose value is 0 is left out, with a warning, where it is
     * one of several and its spread is a share of that value; its correlations go with it.
     */
    record Binding(List<Slot> slots, List<Correlation> correlations) {}
}
