package org.freeboard.study.internal.definition;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.formula.internal.FormulaException;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Side;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.NumberText;

/** One variant's formulas and failures, compiled. Mistakes are recorded, and then there is no problem to ask for. */
public final class Compilation {
    /** What can make a formula take one value over a range of its inputs. */
    private static final Pattern FLATTENING = Pattern.compile("[<>=≤≥]|\\b(if|min|max|abs)\\s*\\(");

    private final Equations equations;
    private final boolean stepped;

    /** With no variables at all, a failure of constants is what an allowable value changes, and no mistake. */
    private final boolean deterministic;

    private final BaseModel base;
    private final InputErrors errors;
    private final FormulaSet formulas;
    private final BaseModel.Draft draft;
    private final Map<String, String> hidden = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    /** A failure as it is stated, and as it is computed; they differ where reaching the threshold is failure too. */
    private record Row(Failure stated, Failure computed, int designLife, List<String> compared) {
        Row(Failure stated, Failure computed, int designLife) {
            this(stated, computed, designLife, List.of(stated.output()));
        }
    }

    /**
     * Compiles the equations.
     *
     * @param names every variable's name, including those whose entries had mistakes
     * @param stepped whether some variable is discrete
     */
    public Compilation(
            List<String> names,
            boolean stepped,
            Equations equations,
            Map<String, Double> constants,
            BaseModel base,
            BaseModel.Draft draft,
            InputErrors errors) {
        this.equations = equations;
        this.base = base;
        this.draft = draft;
        this.errors = errors;
        this.stepped = stepped;
        deterministic = names.isEmpty();
        formulas = equations.formulas(names);
        constants.forEach(formulas::constant);
        draft.before(formulas);
        for (FormulaEntry output : equations.outputs()) {
            try {
                formulas.output(output.name(), output.formula());
            } catch (FormulaException e) {
                FormulaMistakes.record(e, output.formula(), output.location(), errors);
            }
        }
        for (FailureEntry failure : equations.failures()) {
            if (failure.isCurve()) {
                addCurve(failure);
            } else {
                addCondition(failure);
            }
        }
    }

    /** Returns the names that some formula uses. */
    public Set<String> usedNames() {
        return formulas.usedNames();
    }

    /** Returns the problem of the failures that have this design life, with its inputs still those of one year. */
    Problem problem(JointDistribution inputs, int designLife) {
        draft.after(formulas);
        List<Row> asked =
                rows.stream().filter(row -> row.designLife() == designLife).toList();
        Problem problem = Problem.of(inputs, formulas.model())
                .withOutputs(designLife == 0 ? outputs() : List.of())
                .withFailures(asked.stream().map(Row::stated).toList());
        return (designLife == 0 ? draft.complete(problem) : problem)
                .withFailures(asked.stream().map(Row::computed).toList());
    }

    /** A study that names no output is still told the spread of what its failures compare. */
    private List<String> outputs() {
        List<String> named = Stream.concat(
                        base.outputs().stream(), equations.outputs().stream().map(FormulaEntry::name))
                .toList();
        return named.isEmpty()
                ? rows.stream()
                        .flatMap(row -> row.compared().stream())
                        .distinct()
                        .toList()
                : named;
    }

    private void addCurve(FailureEntry entry) {
        try {
            if (formulas.constantValue(entry.formula()).isPresent() && !deterministic) {
                refuseCertain(entry);
                return;
            }
            String output = output(entry.formula());
            for (double threshold : entry.thresholds()) {
                Failure failure = Failure.of(entry.name(), output, entry.side(), threshold);
                rows.add(new Row(failure, failure, entry.designLife()));
            }
        } catch (FormulaException e) {
            FormulaMistakes.record(e, entry.formula(), entry.location(), errors);
        }
    }

    private void addCondition(FailureEntry entry) {
        Condition condition;
        try {
            FailureLogic logic = FailureLogic.of(entry.formula());
            if (!logic.parts().isEmpty() || (stepped && logic.equality() >= 0)) {
                addJoined(entry, logic);
                return;
            }
            condition = Condition.of(logic.text());
        } catch (FormulaException e) {
            FormulaMistakes.record(e, entry.formula(), entry.location(), errors);
            return;
        }
        int before = errors.count();
        OptionalDouble left = constantValue(condition.left(), entry);
        OptionalDouble right = constantValue(condition.right(), entry);
        if (errors.count() > before) {
            return;
        }
        if (left.isPresent() && right.isPresent()) {
            if (!deterministic) {
                refuseCertain(entry);
                return;
            }
            right = NumberText.isNumber(condition.left().strip()) ? OptionalDouble.empty() : right;
            left = right.isPresent() ? OptionalDouble.empty() : left;
        }
        String quantity =
                right.isPresent() ? condition.left() : left.isPresent() ? condition.right() : condition.difference();
        Side side = left.isPresent() ? condition.reversedSide() : condition.side();
        double threshold = right.orElse(left.orElse(0));
        try {
            Failure stated = Failure.of(entry.name(), output(quantity), side, threshold);
            boolean differs = condition.inclusive() && mayBeFlat(quantity);
            rows.add(new Row(stated, differs ? inclusive(stated, quantity) : stated, entry.designLife()));
        } catch (FormulaException e) {
            FormulaMistakes.record(e, quantity, entry.location(), errors);
        }
    }

    /** Comparisons joined by 'or' fail where the least of their margins is negative, and by 'and' the greatest. */
    private void addJoined(FailureEntry entry, FailureLogic logic) {
        int before = errors.count();
        List<String> compared = new ArrayList<>();
        String margin = logic.margin(part -> {
            try {
                return margin(part, compared);
            } catch (FormulaException e) {
                FormulaMistakes.record(e, part.text(), entry.location(), errors);
                return "";
            }
        });
        if (errors.count() > before) {
            return;
        } else if (compared.isEmpty() && !deterministic) {
            refuseCertain(entry);
            return;
        }
        Failure failure = Failure.of(entry.name(), hide("margin of " + entry.name(), margin), Side.BELOW, 0);
        rows.add(new Row(failure, failure, entry.designLife(), compared));
    }

    /** Returns a formula that is negative where a comparison holds, and notes the output that it compares. */
    private String margin(FailureLogic comparison, List<String> compared) {
        String text = comparison.text();
        int equality = stepped ? comparison.equality() : -1;
        Condition condition =
                Condition.of(equality < 0 ? text : text.substring(0, equality) + "< " + text.substring(equality + 2));
        boolean leftIsFixed = formulas.constantValue(condition.left()).isPresent();
        // The blanks keep a mistake's place in the text.
        boolean rightIsFixed = formulas.constantValue(
                        " ".repeat(text.length() - condition.right().length()) + condition.right())
                .isPresent();
        if (!leftIsFixed || !rightIsFixed) {
            compared.add(
                    output(rightIsFixed ? condition.left() : leftIsFixed ? condition.right() : condition.difference()));
        }
        if (equality >= 0) {
            return "0.5 - (" + text + ")";
        }
        boolean above = condition.side() == Side.ABOVE;
        return "(" + (above ? condition.right() : condition.left()) + ") - ("
                + (above ? condition.left() : condition.right()) + ")"
                + (condition.inclusive() ? " - " + Double.MIN_NORMAL : "");
    }

    private OptionalDouble constantValue(String formula, FailureEntry entry) {
        try {
            return formulas.constantValue(formula);
        } catch (FormulaException e) {
            FormulaMistakes.record(e, formula, entry.location(), errors);
            return OptionalDouble.empty();
        }
    }

    private void refuseCertain(FailureEntry entry) {
        errors.error(
                entry.location(),
                "the failure " + quote(entry.name()) + " depends on no variable",
                "Compare something uncertain.");
    }

    /** Returns whether the quantity could equal its threshold with a probability above zero. */
    private boolean mayBeFlat(String quantity) {
        return stepped
                || !equations.tables().isEmpty()
                || !base.equals(BaseModel.NONE)
                || FLATTENING.matcher(quantity).find()
                || equations.outputs().stream()
                        .anyMatch(output -> FLATTENING.matcher(output.formula()).find());
    }

    /** To the methods a threshold is safe, so a value that reaches it is moved one digit past it. */
    private Failure inclusive(Failure stated, String quantity) {
        boolean above = stated.side() == Side.ABOVE;
        double nudge = Math.max(Math.ulp(stated.threshold()), Double.MIN_NORMAL);
        String reached = "(" + quantity + ")" + (above ? " >= " : " <= ") + stated.threshold();
        String formula = "(" + quantity + ")" + (above ? " + " : " - ") + "if(" + reached + ", " + nudge + ", 0)";
        String output = hide(stated.output() + " (threshold included)", formula);
        return Failure.of(stated.name(), output, stated.side(), stated.threshold());
    }

    /** Returns the output that a formula names, or else a new one that has the formula for a name. */
    private String output(String formula) {
        return formulas.outputName(formula)
                .orElseGet(() -> hide(FormulaSet.isName(formula) ? "value of " + formula : formula, formula));
    }

    private String hide(String label, String formula) {
        String name = hidden.get(formula);
        if (name == null) {
            Set<String> taken = formulas.names();
            name = label;
            for (int copy = 2; taken.contains(name); copy++) {
                name = label + " #" + copy;
            }
            formulas.output(name, formula);
            hidden.put(formula, name);
        }
        return name;
    }
}
