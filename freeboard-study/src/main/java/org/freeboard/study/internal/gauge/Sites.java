package org.freeboard.study.internal.gauge;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;

/** Chooses among the sites of a file. */
final class Sites {
    private Sites() {}

    /** Returns the sites that were asked for, or all. Spreadsheets drop a number's leading zeros, so none are needed. */
    static List<String> choose(Collection<String> present, List<String> asked, Path file, InputErrors errors) {
        if (asked.isEmpty()) {
            return List.copyOf(present);
        }
        List<String> chosen = new ArrayList<>();
        for (String site : asked) {
            List<String> same = present.contains(site)
                    ? List.of(site)
                    : present.stream()
                            .filter(other -> fold(other).equals(fold(site)))
                            .toList();
            if (same.isEmpty()) {
                errors.error(Location.of(file), "there is no site " + quote(site), Suggestions.remedy(site, present));
            }
            chosen.addAll(same);
        }
        return chosen.stream().distinct().toList();
    }

    private static String fold(String site) {
        return site.strip().toLowerCase(Locale.ROOT).replaceFirst("^(usgs[- ]?)?0*", "");
    }
}
