package org.freeboard.study.internal.input;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The field's usual symbols and headings, and the keys that they stand for. */
public final class Headings {
    /** Each line is a key and its other names, in lower case with nothing between the words. The first that applies is taken. */
    private static final List<List<String>> USUAL = Stream.of(
                    "cbod_decay k1 kd deoxygenation deoxygenationrate boddecay",
                    "reaeration k2 ka reaerationrate",
                    "cbod_settling k3 ks bodsettling",
                    "sod k4 sedimentoxygendemand",
                    "ammonia_oxidation kn nitrification nitrificationrate",
                    "ammonia nh3n nh4n ammonian",
                    "nitrite no2n nitriten",
                    "nitrate no3n nitraten",
                    "cbod cbodu ucbod",
                    "bod5 cbod5",
                    "do dissolvedoxygen",
                    "temperature temp",
                    "flow q",
                    "reach reachname",
                    "name reach reachname source discharger facility outfall station site",
                    "river_mile rm rmi",
                    "river_km rkm riverkilometre riverkilometer",
                    "from_mile fromrm upstreamrm upstreammile beginrm startrm startmile",
                    "to_mile torm downstreamrm downstreammile endrm endmile",
                    "from_km upstreamkm startkm",
                    "to_km downstreamkm endkm")
            .map(line -> List.of(line.split(" ", -1)))
            .toList();

    private Headings() {}

    /** Returns the key that a name stands for. Its owner may lead it, as in upper.K2 or "Headwater NH3-N". */
    public static Optional<String> meant(String name, Collection<String> keys) {
        int dot = name.lastIndexOf('.') + 1;
        String own = name.substring(dot).toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
        String inflow = Stream.of("headwater", "diffuse")
                .filter(own::startsWith)
                .findFirst()
                .orElse("");
        return USUAL.stream()
                .filter(names -> names.lastIndexOf(own.substring(inflow.length())) > 0)
                .map(names -> name.substring(0, dot) + (inflow.isEmpty() ? "" : inflow + "_") + names.get(0))
                .filter(keys::contains)
                .findFirst();
    }
}
