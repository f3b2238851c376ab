package org.freeboard.distribution.internal;

import java.util.List;
import java.util.stream.Collectors;

/** Says why named parameters define no distribution. */
public final class DefinitionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    /**
     * One mistake.
     *
     * @param key the parameter at fault, or an empty string for the definition as a whole
     * @param message the cause, and after a semicolon any remedy
     */
    public record Fault(String key, String message) {}

    DefinitionException(List<Fault> faults) {
        super(faults.stream().map(Fault::message).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    DefinitionException(String key, String message) {
        this(List.of(new Fault(key, message)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
