package org.freeboard.formula.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.freeboard.model.Model;
import org.jspecify.annotations.Nullable;

/** Named formulas, with all that a reader of studies needs to check them and to put them on top of another model. */
public final class FormulaSet {
    private final Scope scope = new Scope();
    private final Map<String, Integer> outputs = new LinkedHashMap<>();
    private final int variables;
    private @Nullable Model base;

    private FormulaSet(List<String> variables) {
        this.variables = variables.size();
        for (int i = 0; i < variables.size(); i++) {
            scope.define(variables.get(i), scope.graph.leaf(Op.INPUT, i));
        }
    }

    /** Starts a set of formulas on these variables, in the order of the model's input columns. */
    public static FormulaSet of(List<String> variables) {
        return new FormulaSet(variables);
    }

    /** Returns whether a formula can refer to something by this name. */
    public static boolean isName(String text) {
        Cursor cursor = new Cursor(text);
        try {
            return cursor.atName() && cursor.name().equals(text);
        } catch (FormulaException e) {
            return false;
        }
    }

    /** Returns the names of the functions. */
    public static Set<String> functions() {
        return Functions.names();
    }

    /**
     * Splits a condition at its one {@code >} or {@code <} outside brackets. The two sides are not checked.
     *
     * @throws FormulaException if the text is not of that form
     */
    public static Comparison split(String text) {
        return Comparison.split(text);
    }

    /** Gives a number a name that later formulas can use. */
    public FormulaSet constant(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the constant " + name + " must be a finite number");
        }
        scope.define(name, scope.graph.constant(value));
        return this;
    }

    /** Adds a table, which later formulas can call by its name. */
    public FormulaSet table(Interpolation table) {
        scope.define(table);
        return this;
    }

    /**
     * Puts the formulas on top of another model with the same inputs. Later formulas can use its outputs, which also
     * follow the formulas' own among the outputs of {@link #model}. That model then has no exact derivatives.
     */
    public FormulaSet base(Model base) {
        if (this.base != null) {
            throw new IllegalStateException("there is a base model already");
        }
        scope.base(base);
        this.base = base;
        return this;
    }

    /** Sets where later formulas look up dotted names. The base model may be given afterwards. */
    public FormulaSet lookup(OutputLookup lookup) {
        scope.lookup(lookup);
        return this;
    }

    /**
     * Adds an output, which later formulas can use.
     *
     * @throws FormulaException if the formula cannot be read. The name is defined all the same, so that later formulas
     *     can be checked, but there can be no model.
     */
    public FormulaSet output(String name, String formula) {
        scope.requireNew(name);
        int node = scope.graph.leaf(Op.BROKEN, 0);
        try {
            node = scope.graph.apply(Op.RESULT, Parser.parse(formula, scope));
        } finally {
            scope.define(name, node);
            outputs.put(name, node);
        }
        return this;
    }

    /**
     * Returns the formula's value if it is a finite number that depends on no variable.
     *
     * @throws FormulaException if the formula cannot be read
     */
    public OptionalDouble constantValue(String formula) {
        Node node = scope.graph.node(Parser.parse(formula, scope));
        return node.op == Op.CONSTANT ? OptionalDouble.of(node.number) : OptionalDouble.empty();
    }

    /**
     * Returns the output, of the formulas or of the base model, that the formula merely names.
     *
     * @throws FormulaException if the formula cannot be read
     */
    public Optional<String> outputName(String formula) {
        Node node = scope.graph.node(Parser.parse(formula, scope));
        if (outputs.containsKey(formula.strip()) && isName(formula.strip())) {
            return Optional.of(formula.strip());
        }
        return node.op == Op.BASE_OUTPUT ? Optional.of(scope.baseOutputName(node)) : Optional.empty();
    }

    /** Returns the base model's output that an output merely renames, or else the name that was given. */
    public String origin(String output) {
        Integer place = outputs.get(output);
        if (place == null) {
            return output;
        }
        Node node = scope.graph.node(place);
        while (node.op == Op.RESULT) {
            node = scope.graph.node(node.arguments[0]);
        }
        return node.op == Op.BASE_OUTPUT ? scope.baseOutputName(node) : output;
    }

    /** Returns the names of the variables, constants and outputs so far, those of the base model included. */
    public Set<String> names() {
        return scope.names();
    }

    /** Returns those of the names that some formula has used. */
    public Set<String> usedNames() {
        return scope.usedNames();
    }

    /** Returns the model of the outputs so far. */
    public Model model() {
        if (base != null && outputs.isEmpty()) {
            return base;
        }
        List<String> names = new ArrayList<>(outputs.keySet());
        List<String> baseOutputs = base == null ? List.of() : base.outputs();
        names.addAll(baseOutputs);
        return new FormulaModel(names, variables, Tape.of(scope, List.copyOf(outputs.values()), baseOutputs), base);
    }
}
