package org.freeboard.study.internal.definition;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Problem;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.life.DesignLife;

/**
 * What a study file defines. The problem of any {@link Variant} follows from it.
 *
 * @param title the study's own, or else its file's name
 */
public record Study(String title, Inputs inputs, Equations equations, BaseModel base, long seed) {
    /** Returns the same study on its base model once that is started. */
    public Study withBase(BaseModel started) {
        return new Study(title, inputs, equations, started, seed);
    }

    /** Returns the same study with other failures. */
    public Study withFailures(List<FailureEntry> failures) {
        return new Study(
                title,
                inputs,
                new Equations(equations.tables(), equations.constants(), equations.outputs(), failures),
                base,
                seed);
    }

    /**
     * Returns a variant's problem. Every variant has the same variables in the same order, and so shares its random
     * numbers with the others, and the same failures in the same order, though a threshold may follow a constant.
     *
     * @throws InputException if the changes name nothing, or make a distribution or the river impossible
     */
    public Problem problem(Variant variant) {
        InputErrors errors = new InputErrors();
        Map<String, Double> parameters = parameters(variant, errors);
        errors.throwIfAny();
        Optional<JointDistribution> joint = inputs.joint(variant, parameters, errors);
        Map<String, Double> constants = equations.constantValues(variant.values(), errors);
        errors.throwIfAny();
        Compilation compilation = new Compilation(
                inputs.variables().stream().map(VariableEntry::name).toList(),
                inputs.hasDiscrete() || hasDryYears(joint.orElseThrow()),
                equations,
                constants,
                base,
                base.draft(inputs.variables(), constants, parameters),
                errors);
        errors.throwIfAny();
        Problem problem = compilation.problem(joint.orElseThrow(), variant.designLife());
        return variant.designLife() == 0
                ? problem
                : DesignLife.problem(
                        problem, annual(), variant.designLife(), base.outputs().isEmpty());
    }

    /** Returns whether some variable is exactly zero with a probability above zero, as a fitted flow can be. */
    private static boolean hasDryYears(JointDistribution joint) {
        return joint.variables().stream()
                .map(Variable::distribution)
                .anyMatch(
                        each -> each.cumulativeProbability(0) > each.cumulativeProbability(-Double.MIN_VALUE) + 1e-15);
    }

    private Map<String, Double> parameters(Variant variant, InputErrors errors) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        variant.values().forEach((name, value) -> {
            if (value(name).isEmpty()) {
                errors.error(
                        Location.NONE,
                        "there is no constant, variable or river parameter " + quote(name),
                        Suggestions.remedy(name, settableNames()));
            } else if (!Double.isFinite(value)) {
                errors.error(Location.NONE, quote(name) + " must be a finite number", "");
            } else if (!isConstant(name) && inputs.named(name).isEmpty()) {
                parameters.put(name, value);
            }
        });
        variant.sdFactors().forEach((name, factor) -> {
            if (inputs.named(name).isEmpty()) {
                errors.error(
                        Location.NONE,
                        "there is no variable " + quote(name),
                        Suggestions.remedy(name, variableNames()));
            } else if (!(factor > 0 && Double.isFinite(factor))) {
                errors.error(Location.NONE, "the factor on the sd of " + quote(name) + " must be above 0", "");
            }
        });
        return parameters;
    }

    private boolean isConstant(String name) {
        return equations.constants().stream()
                .anyMatch(constant -> constant.name().equals(name));
    }

    /** Returns the constants' values as written, in order. */
    public Map<String, Double> constants() {
        return equations.constantValues(Map.of(), new InputErrors());
    }

    /**
     * Returns what a variant would replace by setting this name: a variable's mean, the average of a group's means, a
     * constant or a river parameter. Returns nothing for an unknown name.
     */
    public OptionalDouble value(String name) {
        List<VariableEntry> variables = inputs.named(name);
        if (!variables.isEmpty()) {
            return variables.stream()
                    .mapToDouble(variable -> variable.marginal().mean())
                    .average();
        }
        return isConstant(name) ? OptionalDouble.of(constants().getOrDefault(name, Double.NaN)) : base.value(name);
    }

    /** Returns the names of the groups and the variables. */
    public List<String> variableNames() {
        return Stream.concat(
                        inputs.variables().stream().map(VariableEntry::group),
                        inputs.variables().stream().map(VariableEntry::name))
                .distinct()
                .toList();
    }

    /** Returns names that a variant may set, to suggest in place of a misspelt one. */
    public List<String> settableNames() {
        List<String> names = new ArrayList<>(constants().keySet());
        names.addAll(variableNames());
        names.addAll(base.parameters());
        return names;
    }

    /** Returns the names of the variables that are drawn anew in each year of a design life. */
    public List<String> annual() {
        return inputs.variables().stream()
                .filter(VariableEntry::annual)
                .map(VariableEntry::name)
                .toList();
    }

    /** Returns the failure of that name. */
    public Optional<FailureEntry> failure(String name) {
        return equations.failures().stream()
                .filter(failure -> failure.name().equals(name))
                .findFirst();
    }

    /** Returns the unit of one of the problem's outputs, or an empty string. */
    public String unit(String output) {
        for (FormulaEntry entry : equations.outputs()) {
            if (entry.name().equals(output)) {
                return entry.unit().isEmpty() ? unitOfFormula(entry.formula()) : entry.unit();
            }
        }
        return unitOfFormula(output.replaceFirst("^value of ", ""));
    }

    private String unitOfFormula(String formula) {
        for (TableEntry table : equations.tables()) {
            if (formula.matches(Pattern.quote(table.function().name()) + "\\s*\\([^()]*\\)")) {
                return table.unit();
            }
        }
        for (FormulaEntry constant : equations.constants()) {
            if (constant.name().equals(formula)) {
                return constant.unit();
            }
        }
        List<VariableEntry> variables = inputs.named(formula);
        return variables.isEmpty() ? base.unit(formula) : variables.get(0).unit();
    }
}
