package org.freeboard.web.internal;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the page asks for: values in the query, and a file's bytes in the body. */
final class Request {
    /** The limits of every reader, from docs/limits.md. */
    static final int FILE_BYTES = 32 << 20;

    static final int TEXT_BYTES = 4 << 20;

    private final HttpExchange exchange;
    private final Map<String, List<String>> values = new HashMap<>();

    Request(HttpExchange exchange) {
        this.exchange = exchange;
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        for (String pair : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2 && !parts[1].isEmpty()) {
                values.computeIfAbsent(parts[0], key -> new ArrayList<>())
                        .add(URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
    }

    List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    Optional<String> get(String key) {
        return all(key).stream().findFirst();
    }

    String require(String key) {
        return get(key).orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "The " + key + " is missing."));
    }

    /** Returns a number typed in a form. A comma is never guessed at. */
    Optional<Double> number(String key) {
        return get(key).map(String::strip).map(text -> {
            if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
                throw new Refusal(
                        Refusal.BAD_REQUEST,
                        "The " + key.replace('-', ' ')
                                + " must be a number such as 1200 or 0.35, with no commas or unit.");
            }
            return Double.parseDouble(text);
        });
    }

    byte[] body(int limit) throws IOException {
        byte[] bytes = exchange.getRequestBody().readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw new Refusal(
                    Refusal.TOO_LARGE, "The file is larger than " + (limit >> 20) + " MB, which is the limit.");
        }
        return bytes;
    }

    String text() throws IOException {
        return new String(body(TEXT_BYTES), StandardCharsets.UTF_8);
    }
}
