package org.freeboard.flood.internal;

import java.util.List;
import org.freeboard.model.Diagnostic;

/**
 * A warning about one site.
 *
 * @param topic what the site has, such as "zero flows", by which a summary of many sites counts them
 */
public record SiteWarning(String topic, Diagnostic diagnostic) {
    /** A kind of warning that has a topic. */
    public interface Kind extends Diagnostic.Kind {
        String topic();

        default SiteWarning atSite(Object... arguments) {
            return new SiteWarning(topic(), with(arguments));
        }
    }

    public static List<Diagnostic> diagnostics(List<SiteWarning> warnings) {
        return warnings.stream().map(SiteWarning::diagnostic).toList();
    }

    /** Returns warnings that name no option as one paragraph. */
    public static String text(List<SiteWarning> warnings) {
        return String.join(" ", Diagnostic.messages(diagnostics(warnings)));
    }
}
