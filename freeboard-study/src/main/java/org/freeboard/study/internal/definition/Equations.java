package org.freeboard.study.internal.definition;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.freeboard.formula.internal.FormulaException;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.study.internal.input.InputErrors;

/** A study's tables, and its constants, outputs and failures as text. */
public record Equations(
        List<TableEntry> tables,
        List<FormulaEntry> constants,
        List<FormulaEntry> outputs,
        List<FailureEntry> failures) {
    /** Copies the lists. */
    public Equations {
        tables = List.copyOf(tables);
        constants = List.copyOf(constants);
        outputs = List.copyOf(outputs);
        failures = List.copyOf(failures);
    }

    /** Starts a set of formulas on these variables that can call the tables. */
    FormulaSet formulas(List<String> variables) {
        FormulaSet formulas = FormulaSet.of(variables);
        tables.forEach(table -> formulas.table(table.function()));
        return formulas;
    }

    /** Returns the constants' values in order. One that is worked out from others follows any change to them. */
    public Map<String, Double> constantValues(Map<String, Double> changes, InputErrors errors) {
        Map<String, Double> values = new LinkedHashMap<>();
        FormulaSet earlier = formulas(List.of());
        for (FormulaEntry constant : constants) {
            Double changed = changes.get(constant.name());
            double value = changed != null ? changed : fold(constant, earlier, errors);
            earlier.constant(constant.name(), value);
            values.put(constant.name(), value);
        }
        return Collections.unmodifiableMap(values);
    }

    /** Returns the constant's value, or after a mistake 1, so that the formulas which use it can be checked. */
    private static double fold(FormulaEntry constant, FormulaSet earlier, InputErrors errors) {
        try {
            OptionalDouble value = earlier.constantValue(constant.formula());
            if (value.isPresent()) {
                return value.getAsDouble();
            }
            errors.error(
                    constant.location(),
                    "the constant " + quote(constant.name()) + " is not a finite number",
                    "Look for a division by zero, a value beyond the ends of a table, or the like.");
        } catch (FormulaException e) {
            FormulaMistakes.record(
                    e,
                    constant.formula(),
                    constant.location(),
                    "A constant may use only the constants above it; anything else belongs under 'outputs'.",
                    errors);
        }
        return 1;
    }
}
