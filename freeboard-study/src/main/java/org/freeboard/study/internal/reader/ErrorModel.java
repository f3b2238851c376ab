package org.freeboard.study.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.freeboard.calibration.internal.fit.Censoring;
import org.freeboard.calibration.internal.fit.Observation;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.table.LimitCell;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/**
 * An observation's {@code error}. Its sd is a number, a column or a variable.
 *
 * @param sd NaN unless it is a number
 * @param column the place of the sd's column, or -1
 * @param variable the sd's variable, or an empty string
 */
record ErrorModel(boolean lognormal, double sd, int column, String variable) {
    static final List<String> KEYS = List.of("distribution", "sd");

    /** A prior for an sd may put this much on values that are not positive before it is doubted. */
    private static final double MOST_NEGATIVE = 0.01;

    /** A lognormal sd above this, a factor of 20, was probably meant in the reading's unit or as a percentage. */
    private static final double DOUBTFUL_LOG_SD = 3;

    /** Returns the error, or nothing if a mistake was recorded. */
    static Optional<ErrorModel> read(YamlNode node, Study study, Optional<Table> table) {
        if (!node.isMap()) {
            node.error(
                    node.subject() + " must say what kind of number it is",
                    "Write {sd: 0.3}, or {distribution: lognormal, sd: 0.1} for an error of about 10 %.");
            return Optional.empty();
        }
        YamlMap map = node.map(KEYS);
        boolean lognormal = map.get("distribution")
                .flatMap(value -> value.choice(List.of("normal", "lognormal")))
                .equals(Optional.of("lognormal"));
        return map.require("sd")
                .flatMap(sd -> sd.text()
                        .flatMap(text -> sd.isNumber() || text.endsWith("%")
                                ? number(sd, text, lognormal)
                                : named(sd, text, lognormal, study, table)));
    }

    private static Optional<ErrorModel> number(YamlNode node, String text, boolean lognormal) {
        if (text.endsWith("%") && !lognormal) {
            node.error(
                    "a normal error's sd is in the reading's own unit, not a percentage",
                    "For an error in proportion to the value, add 'distribution: lognormal'.");
            return Optional.empty();
        }
        return node.fraction().flatMap(sd -> known(node, sd, lognormal));
    }

    private static Optional<ErrorModel> known(YamlNode node, double sd, boolean lognormal) {
        if (!(sd > 0)) {
            node.error(
                    "an error's sd must be above 0",
                    "Give the scatter to expect between a reading and a perfect model.");
            return Optional.empty();
        }
        if (lognormal && sd > DOUBTFUL_LOG_SD) {
            node.warn(
                    "a lognormal error's sd is that of the natural logarithm, so " + Wording.number(sd)
                            + " means that the readings say almost nothing",
                    "For about 10 %, write 0.1.");
        }
        return Optional.of(new ErrorModel(lognormal, sd, -1, ""));
    }

    private static Optional<ErrorModel> named(
            YamlNode node, String name, boolean lognormal, Study study, Optional<Table> table) {
        Optional<VariableEntry> variable = study.inputs().variables().stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst();
        Double constant = study.constants().get(name);
        OptionalInt column = table.map(found -> found.column(name)).orElse(OptionalInt.empty());
        if (column.isPresent() && variable.isEmpty() && constant == null) {
            return Optional.of(new ErrorModel(lognormal, Double.NaN, column.getAsInt(), ""));
        }
        if (column.isPresent() && table.orElseThrow().names().contains(name)) {
            node.error(InputMessage.quote(name) + " is both a column and a name in the study", "Rename one.");
            return Optional.empty();
        }
        if (constant != null) {
            return known(node, constant, lognormal);
        }
        if (variable.isEmpty()) {
            List<String> names = new ArrayList<>(study.variableNames());
            table.ifPresent(found -> names.addAll(found.names()));
            node.error(
                    "the sd " + InputMessage.quote(name) + " is not a number, a column or a variable",
                    Suggestions.remedy(name, names));
            return Optional.empty();
        }
        if (variable.get().marginal().distribution().cumulativeProbability(0) > MOST_NEGATIVE) {
            node.warn(
                    "the prior of " + InputMessage.quote(name) + " allows values below 0, which an sd cannot have",
                    "Give it 'min: 0', or make it lognormal.");
        }
        return Optional.of(new ErrorModel(lognormal, Double.NaN, -1, name));
    }

    /** Returns a reading with this error, or records why it cannot have it. */
    Optional<Observation> observe(
            double value, Optional<LimitCell> limit, double rowSd, Location location, InputErrors errors) {
        if (lognormal && !(value > 0)) {
            errors.error(
                    location,
                    "a reading of " + Wording.number(value) + " cannot have a lognormal error",
                    "Write it as a detection limit, such as <0.05, or use a normal error.");
            return Optional.empty();
        }
        if (column >= 0 && !(rowSd > 0)) {
            errors.error(
                    location,
                    "this reading's sd is " + (Double.isNaN(rowSd) ? "missing" : "not above 0"),
                    "Give it one, or remove the row.");
            return Optional.empty();
        }
        Censoring censoring = limit.map(found -> found.below() ? Censoring.BELOW : Censoring.ABOVE)
                .orElse(Censoring.NONE);
        return Optional.of(new Observation(value, censoring, lognormal, column >= 0 ? rowSd : sd, -1));
    }
}
