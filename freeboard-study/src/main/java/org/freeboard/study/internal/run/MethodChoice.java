package org.freeboard.study.internal.run;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.reliability.Method;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.method.MethodTable;

/** Settles which methods a run uses, between the study and the run's options. */
final class MethodChoice {
    private MethodChoice() {}

    /**
     * Returns the methods of a run: those that the options name, or else the study's, with the options' samples.
     *
     * @throws InputException if a name is unknown, or the samples are too few for a method
     */
    static List<Method> of(List<Method> listed, RunOptions options) {
        InputErrors errors = new InputErrors();
        Map<String, Method> chosen = new LinkedHashMap<>();
        for (String name : options.methods()) {
            Optional<Method> known = Suggestions.match(name, MethodTable.names())
                    .map(match -> MethodTable.of(match).plain());
            if (known.isEmpty()) {
                errors.error(
                        Location.NONE, "unknown method " + quote(name), Suggestions.remedy(name, MethodTable.names()));
            }
            known.ifPresent(method -> chosen.put(method.name(), method));
        }
        for (Method method : listed) {
            if (options.methods().isEmpty() || chosen.containsKey(method.name())) {
                chosen.put(method.name(), method);
            }
        }
        options.samples()
                .ifPresent(samples -> chosen.replaceAll((name, method) -> {
                    try {
                        return MethodTable.of(name).withSamples(method, samples);
                    } catch (IllegalArgumentException e) {
                        errors.error(Location.NONE, "for " + name + ", " + e.getMessage(), "Change --samples.");
                        return method;
                    }
                }));
        errors.throwIfAny();
        return List.copyOf(chosen.values());
    }
}
