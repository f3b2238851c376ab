package org.freeboard.study.internal.method;

import java.util.List;
import java.util.Optional;
import org.freeboard.reliability.Method;

/**
 * One row of the {@link MethodTable}.
 *
 * @param plain the method with its default options
 * @param aliases other names that a study may use
 * @param label what a sentence calls it
 */
public record MethodEntry(
        Method plain, List<String> aliases, String label, MethodKind kind, List<MethodOption> options) {
    /** Returns its name in studies and results. */
    public String name() {
        return plain.name();
    }

    /** Returns the keys of its options. */
    public List<String> optionKeys() {
        return options.stream().map(MethodOption::key).toList();
    }

    /** Returns the option that has this key. */
    public Optional<MethodOption> option(String key) {
        return options.stream().filter(option -> option.key().equals(key)).findFirst();
    }

    /** Returns whether it has a fixed number of samples. */
    public boolean hasSamples() {
        return option(MethodOption.SAMPLES).isPresent();
    }

    /** Returns a method of this row with that many samples, or as it is if it has no such option. */
    public Method withSamples(Method method, long samples) {
        return option(MethodOption.SAMPLES).orElse(null) instanceof MethodOption.Count count
                ? count.setter().apply(method, samples)
                : method;
    }
}
