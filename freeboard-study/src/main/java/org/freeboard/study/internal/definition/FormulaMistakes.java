package org.freeboard.study.internal.definition;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.Optional;
import org.freeboard.formula.internal.FormulaException;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;

/** Reports a formula's fault on its line of the study. */
final class FormulaMistakes {
    private FormulaMistakes() {}

    static void record(FormulaException fault, String formula, Location location, InputErrors errors) {
        record(fault, formula, location, fault.remedy(), errors);
    }

    /** Records the fault, with this remedy for an unknown name that resembles no known one. */
    static void record(
            FormulaException fault, String formula, Location location, String unknownRemedy, InputErrors errors) {
        String cause = String.valueOf(fault.getMessage());
        if (fault.unknownName().isPresent()) {
            Optional<String> closest = errors.isFull()
                    ? Optional.empty()
                    : Suggestions.closest(fault.unknownName().get(), fault.candidates());
            errors.error(
                    location,
                    cause + " in " + quote(formula),
                    closest.map(name -> "Did you mean " + quote(name) + "?").orElse(unknownRemedy));
        } else if (fault.position() >= formula.length()) {
            errors.error(location, cause + " in " + quote(formula), fault.remedy());
        } else {
            errors.error(
                    location,
                    cause + (fault.position() == 0 ? " in " : ", at ") + quote(formula.substring(fault.position())),
                    fault.remedy());
        }
    }
}
