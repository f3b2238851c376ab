package org.freeboard.formula.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A formula that cannot be read. The message is the cause. */
public final class FormulaException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int position;
    private final String remedy;
    private final @Nullable String unknownName;
    private final List<String> candidates;

    public FormulaException(int position, String cause, String remedy) {
        this(position, cause, remedy, null, List.of());
    }

    FormulaException(
            int position, String cause, String remedy, @Nullable String unknownName, Collection<String> candidates) {
        super(cause);
        this.position = position;
        this.remedy = remedy;
        this.unknownName = unknownName;
        this.candidates = List.copyOf(candidates);
    }

    /** Returns the index in the formula's text at which the fault begins, from 0. */
    public int position() {
        return position;
    }

    /** Returns what to do about it; empty when the cause says so already. */
    public String remedy() {
        return remedy;
    }

    /** Returns the name or function that is not defined, if that is the fault. */
    public Optional<String> unknownName() {
        return Optional.ofNullable(unknownName);
    }

    /** Returns the names that could have stood in place of the unknown one. */
    public List<String> candidates() {
        return candidates;
    }
}
