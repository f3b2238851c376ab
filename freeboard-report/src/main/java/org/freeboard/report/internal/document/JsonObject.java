package org.freeboard.report.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.jspecify.annotations.Nullable;

/** A JSON object whose fields keep their order. It cannot hold NaN or infinity. */
public final class JsonObject {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /**
     * Sets a field to a string, boolean, number, object, collection, {@code double[]}, map, optional, enum (written
     * in kebab-case) or {@link Interval} (written as a pair). NaN, infinity and an empty optional become null.
     */
    public JsonObject put(String name, @Nullable Object value) {
        fields.put(name, plain(value));
        return this;
    }

    /** Sets {@code warnings} to the sentences, and {@code warning_codes} to their codes in the same order. */
    public JsonObject warnings(List<Diagnostic> diagnostics) {
        return put("warnings", Warnings.texts(diagnostics))
                .put("warning_codes", diagnostics.stream().map(Diagnostic::code).toList());
    }

    /** Returns the fields, whose values are null, strings, booleans, longs, finite doubles, lists and objects. */
    public Map<String, @Nullable Object> fields() {
        return Collections.unmodifiableMap(fields);
    }

    static @Nullable Object plain(@Nullable Object value) {
        if (value == null
                || value instanceof String
                || value instanceof Boolean
                || value instanceof JsonObject
                || value instanceof LazyRows<?>) {
            return value;
        } else if (value instanceof Double number) {
            return Double.isFinite(number) ? number : null;
        } else if (value instanceof Integer || value instanceof Long) {
            return ((Number) value).longValue();
        }
        return converted(value);
    }

    /** Kept apart from the common cases, which are then quick to compile. */
    private static @Nullable Object converted(Object value) {
        if (value instanceof Enum<?> choice) {
            return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
        } else if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null));
        } else if (value instanceof OptionalDouble optional) {
            return plain(optional.orElse(Double.NaN));
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? plain(optional.getAsInt()) : null;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? plain(optional.getAsLong()) : null;
        } else if (value instanceof Interval interval) {
            return plain(List.of(interval.low(), interval.high()));
        } else if (value instanceof double[] numbers) {
            return plain(Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Collection<?> items) {
            List<@Nullable Object> list = new ArrayList<>(items.size());
            items.forEach(item -> list.add(plain(item)));
            return list;
        } else if (value instanceof Map<?, ?> map) {
            JsonObject object = new JsonObject();
            map.forEach((key, item) -> object.put(String.valueOf(key), item));
            return object;
        }
        throw new IllegalArgumentException(
                "JSON has no form for a " + value.getClass().getName());
    }
}
