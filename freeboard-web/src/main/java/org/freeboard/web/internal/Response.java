package org.freeboard.web.internal;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** What is sent back, with the content security policy that suits it. */
final class Response {
    private static final int OK = 200;
    private static final String INERT = "default-src 'none'; frame-ancestors 'none'; sandbox";
    private static final String PAGE =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** A report holds its own styles, and runs in an origin of its own with no scripts. */
    private static final String REPORT =
            "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'; sandbox";

    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "json",
            "application/json",
            "svg",
            "image/svg+xml");

    private final int status;
    private final String type;
    private final String policy;
    private final byte[] body;

    private Response(int status, String type, String policy, byte[] body) {
        this.status = status;
        this.type = type;
        this.policy = policy;
        this.body = body;
    }

    static Response asset(String name, byte[] bytes) {
        return new Response(
                OK, TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain"), PAGE, bytes);
    }

    static Response report(String html) {
        return new Response(OK, "text/html; charset=utf-8", REPORT, html.getBytes(StandardCharsets.UTF_8));
    }

    static Response archive(byte[] bytes) {
        return new Response(OK, "application/zip", INERT, bytes);
    }

    static Response error(int status, String reason) {
        return json(status, Map.of("error", reason));
    }

    /** Writes maps, lists, numbers, booleans and text. */
    static Response json(Object value) {
        return json(OK, value);
    }

    private static Response json(int status, Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), bytes)) {
            write(value, json);
        }
        return new Response(status, "application/json", INERT, bytes.toByteArray());
    }

    private static void write(Object value, JsonGenerator json) {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            map.forEach((name, field) -> write(field, json.writeName(name.toString())));
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            list.forEach(item -> write(item, json));
            json.writeEndArray();
        } else if (value instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                json.writeNumber(number.doubleValue());
            } else {
                json.writeNull();
            }
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }

    void send(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type);
        headers.set("Content-Security-Policy", policy);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
