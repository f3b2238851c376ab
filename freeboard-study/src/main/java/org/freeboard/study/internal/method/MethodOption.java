package org.freeboard.study.internal.method;

import java.util.List;
import java.util.function.BiFunction;
import org.freeboard.reliability.Method;

/** An option that a study may give a method. Its setter returns a changed copy of the method. */
public sealed interface MethodOption {
    /** The key of the option that a run's number of samples replaces. */
    String SAMPLES = "samples";

    /** Returns its key in a study. */
    String key();

    /** A whole number from 1 to {@code most}. */
    record Count(String key, long most, BiFunction<Method, Long, Method> setter) implements MethodOption {}

    /** A number that may be written as a percentage. */
    record Fraction(String key, BiFunction<Method, Double, Method> setter) implements MethodOption {}

    /** One of several words. */
    record Choice(String key, List<String> words, BiFunction<Method, String, Method> setter) implements MethodOption {}
}
