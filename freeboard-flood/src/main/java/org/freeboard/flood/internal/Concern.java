package org.freeboard.flood.internal;

import java.util.List;

/**
 * A warning about one site.
 *
 * @param topic what the site has, such as "zero flows", by which a summary of many sites counts them
 * @param text whole sentences
 */
public record Concern(String topic, String text) {
    /** The topic of a site that gave no result. */
    public static final String NO_ANSWER = "no answer";

    /** Returns the concerns as one paragraph. */
    public static String text(List<Concern> concerns) {
        return String.join(" ", concerns.stream().map(concern -> concern.text).toList());
    }
}
