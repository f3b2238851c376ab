package org.freeboard.web.internal;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * Lets in only the page that was opened from the printed address. The token is part of every path rather than a cookie,
 * which the browser would also send to any other server on this machine.
 */
final class Gate {
    private static final int TOKEN_BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final int port;
    private final String prefix;

    Gate(int port) {
        this.port = port;
        byte[] token = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(token);
        prefix = "/" + HexFormat.of().formatHex(token) + "/";
    }

    String address() {
        return "http://127.0.0.1:" + port + prefix;
    }

    /** Returns the request's path after the token, or refuses it. */
    String admit(HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        List<String> hosts = headers.getOrDefault("Host", List.of());
        // A foreign name that resolves to this machine would otherwise count as the page's own origin.
        if (hosts.size() != 1
                || !hosts.get(0).matches("(127\\.0\\.0\\.1|localhost)" + (port == 80 ? "(:80)?" : ":" + port))) {
            throw new Refusal(Refusal.FORBIDDEN, "This server answers only at the address that it printed.");
        }
        List<String> origins = headers.getOrDefault("Origin", List.of());
        boolean merelyReads = exchange.getRequestMethod().equals("GET") && origins.isEmpty();
        if (!merelyReads && !origins.equals(List.of("http://" + hosts.get(0)))) {
            throw new Refusal(Refusal.FORBIDDEN, "This server answers only its own page.");
        }
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
        byte[] start =
                path.substring(0, Math.min(prefix.length(), path.length())).getBytes(StandardCharsets.UTF_8);
        if (!MessageDigest.isEqual(prefix.getBytes(StandardCharsets.UTF_8), start)) {
            throw new Refusal(
                    Refusal.FORBIDDEN, "Open the whole address that 'freeboard serve' printed. It is new each time.");
        }
        return path.substring(prefix.length());
    }
}
