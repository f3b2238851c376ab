package org.freeboard.formula.internal;

import java.util.List;

/** Says which outputs of a base model a dotted name such as {@code river.do} stands for. */
public interface OutputLookup {
    /**
     * Returns the names of the base model's outputs, or none if the name is unknown. {@code min(river.do(upper))} asks
     * with {@code ("min", "river.do", ["upper"])}, and {@code river.do(lower, 9)} with {@code ("", "river.do",
     * ["lower", "9"])}. The formula takes the aggregate of the outputs returned; without an aggregate there must be one.
     *
     * @param aggregate "min", "max", "mean" or empty
     * @param arguments the texts between the commas, without their quotes
     * @throws IllegalArgumentException with a message for the formula's author, if the arguments are wrong
     */
    List<String> find(String aggregate, String name, List<String> arguments);
}
