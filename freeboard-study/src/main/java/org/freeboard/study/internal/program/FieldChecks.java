package org.freeboard.study.internal.program;

import java.util.List;
import java.util.Map;
import org.freeboard.distribution.Variable;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.program.template.Field;
import org.freeboard.study.internal.text.PrintedNumber;

/** Says before the first run, not after thousands, that a template's field is too coarse or too narrow. */
final class FieldChecks {
    private FieldChecks() {}

    /** Records doubts, and throws if a constant does not fit its field. */
    static void check(List<Field> fields, List<Variable> variables, Map<String, Double> constants, InputErrors doubts) {
        for (Field field : fields) {
            Double constant = constants.get(field.name());
            if (constant != null && Double.isFinite(constant)) {
                checkConstant(field, constant, doubts);
            }
            variables.stream()
                    .filter(variable -> variable.name().equals(field.name()))
                    .forEach(variable -> checkVariable(field, variable, doubts));
        }
    }

    private static void checkVariable(Field field, Variable variable, InputErrors doubts) {
        double spread = Precision.spread(variable);
        double step = field.format().resolution(Precision.size(variable));
        if (step > spread / 5) {
            doubts.warn(
                    field.location(),
                    field.source() + " rounds " + field.name() + " to steps of " + Wording.number(step)
                            + ", though it varies by only about " + Wording.number(spread),
                    "Give the field more digits.");
        }
        for (double u : new double[] {-4, 4}) {
            double value = variable.distribution().fromStandardNormal(u);
            if (Double.isFinite(value) && field.format().write(value).isEmpty()) {
                doubts.warn(
                        field.location(),
                        field.name() + " can reach " + Wording.number(value) + ", which does not fit " + field.source()
                                + " and would stop the study",
                        Field.WIDEN);
                return;
            }
        }
    }

    private static void checkConstant(Field field, double value, InputErrors doubts) {
        String text = field.write(value).strip();
        if (Math.abs(PrintedNumber.parse(text).orElseThrow().doubleValue() - value) > 0.005 * Math.abs(value)) {
            doubts.warn(
                    field.location(),
                    field.source() + " writes " + Wording.number(value) + " as " + text,
                    "Give the field more digits.");
        }
    }
}
