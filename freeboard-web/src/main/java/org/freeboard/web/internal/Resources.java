package org.freeboard.web.internal;

import java.io.IOException;
import java.io.InputStream;

/** Files inside the jar. */
final class Resources {
    private Resources() {}

    /** Returns the bytes of a file under org/freeboard. */
    static byte[] read(String name) throws IOException {
        try (InputStream in = Resources.class.getResourceAsStream("/org/freeboard/" + name)) {
            if (in == null) {
                throw new Refusal(Refusal.NOT_FOUND, "There is no such page.");
            }
            return in.readAllBytes();
        }
    }
}
