package org.freeboard.study.internal.river.q2k;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Field;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Fields;
import org.freeboard.study.internal.river.q2k.RiverText.Block;

/** One chain of reaches as either program describes it, gathered under the keys of a river file. */
final class Q2kRiver {
    /** A step in the bed lower than this, in m, makes no fall. */
    private static final double LEAST_DROP = 0.01;

    /** A reach, with the stations of its ends in km. */
    static final class Stretch {
        final Block own = new Block();
        final Block channel = new Block();
        final Block dam = new Block();
        final Block coefficients = new Block();
        final Block weather = new Block();
        String label = "";
        double upstream;
        double downstream;
        int elements = 1;
    }

    /** A place on the river: a reach from 0, an element from 1, and the distance from the reach's head. */
    record Place(int reach, int element, double distance) {}

    final Block top = new Block();
    final Block coefficients = new Block();
    final Block thetas = new Block();
    final Block weather = new Block();
    final Block headwater = new Block();
    final Block headwaterChannel = new Block();
    final Block boundary = new Block();
    final List<Stretch> reaches = new ArrayList<>();
    final List<Block> sources = new ArrayList<>();
    final List<Block> observations = new ArrayList<>();

    /** Reads the title and the date, with which both kinds of file start. */
    void readHeading(Q2kRecords records) {
        Fields names = records.read("the title", "$river $file $folder $title");
        Stream.of("title", "river")
                .map(key -> RiverText.plain(names.text(key)))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .ifPresent(title -> top.put("title", RiverText.quoted(title), names.get("title")));
        top.put("kinetics", "qual2kw", names.get("title"));
        Fields date = records.read("the date", "month day year");
        try {
            weather.put(
                    "date",
                    LocalDate.of((int) date.number("year"), (int) date.number("month"), (int) date.number("day"))
                            .toString(),
                    date.get("day"));
        } catch (DateTimeException e) {
            throw date.get("day").damaged("has no date as month, day and year");
        }
    }

    /** Adds a reach from the fields that both programs have. */
    Stretch addReach(Fields f, double upstream, int elements, boolean widthRating) {
        Stretch reach = new Stretch();
        reach.upstream = upstream;
        reach.downstream = f.number("km");
        reach.elements = elements;
        reach.label = Stream.of("name", "lower")
                .map(key -> RiverText.plain(f.text(key)))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
        reaches.add(reach);
        Field km = f.get("km");
        if (!(direction() * (reach.downstream - upstream) > 0)) {
            throw new InputException(
                    km.location(),
                    "reach " + reaches.size() + " runs from km " + Wording.number(upstream, 6) + " to km " + km.text(),
                    "The stations must all rise downstream, or all fall.");
        }
        reach.own
                .put("name", "r" + reaches.size(), km)
                .put("length", Math.abs(reach.downstream - upstream), km)
                .put("elements", elements, km)
                .put("elevation", (f.number("z_up") + f.number("z_dn")) / 2, km);
        if (elements > 1) {
            reach.own.put("elevation_loss", f.number("z_up") - f.number("z_dn"), km);
        }
        if (f.number("D") > 0) {
            reach.own.put("dispersion", f.get("D"));
        }
        channel(f, widthRating, reach.channel);
        reach.weather.put("latitude", degrees(f, "lat"), km).put("longitude", -degrees(f, "lon"), km);
        reach.coefficients
                .put("bottom_algae_cover", f.number("f_alg") > 0 ? f.number("f_alg") : 1e-5, km)
                .put("sediment_cover", f.number("f_sed") > 0 ? f.number("f_sed") : 1e-5, km)
                .put("prescribed_sod", f.get("sod"))
                .put("methane_source", f.get("j_ch4"))
                .put("ammonia_source", f.get("j_nh4"))
                .put("phosphorus_source", f.get("j_p"));
        return reach;
    }

    private static double degrees(Fields f, String name) {
        return f.number(name + "_d") + f.number(name + "_m") / 60 + f.number(name + "_s") / 3600;
    }

    static boolean hasWeir(Fields f) {
        return f.number("Hw") > 0 && f.number("Bw") > 0;
    }

    private static void channel(Fields f, boolean widthRating, Block channel) {
        if (hasWeir(f) || f.number("n") != 0) {
            channel.put("width", f.get("B"));
        } else {
            channel.pair("velocity", f.get("a"), f.get("b"))
                    .pair(widthRating ? "width" : "depth", f.get("c"), f.get("d"));
        }
        if (f.number("s1") != 0 || f.number("s2") != 0) {
            channel.pair("side_slopes", f.get("s1"), f.get("s2"));
        }
        if (f.number("S") > 0) {
            channel.put("slope", f.get("S"));
        }
        if (!hasWeir(f) && f.number("n") != 0) {
            channel.put("manning_n", f.get("n"));
        }
        if (f.number("Hw") > 0) {
            channel.put("weir_height", f.get("Hw"));
        }
        if (hasWeir(f)) {
            channel.put("weir_width", f.get("Bw"));
        }
    }

    /** Describes the channel that the headwater arrives in, if the file gives enough of one. */
    void setHeadwaterChannel(Fields f, boolean widthRating, double firstElevation) {
        boolean whole = hasWeir(f)
                ? f.number("B") > 0
                : f.number("n") > 0
                        ? f.number("S") > 0 && f.number("B") + f.number("s1") + f.number("s2") > 0
                        : f.number("n") == 0 && f.number("a") > 0 && f.number("c") > 0;
        if (whole) {
            channel(f, widthRating, headwaterChannel);
            if (addDrop(f, firstElevation, headwaterChannel)) {
                headwater.put("elevation", f.get("z_dn"));
            }
            if (f.number("D") > 0) {
                headwater.put("dispersion", f.get("D"));
            }
        }
    }

    /** Adds the step in the bed at a reach's lower end, and returns whether the water falls there. */
    static boolean addDrop(Fields upper, double lowerElevation, Block channel) {
        double drop = upper.number("z_dn") - lowerElevation;
        boolean falls = upper.number("z_dn") > lowerElevation + LEAST_DROP || upper.number("Hw") > LEAST_DROP;
        if (falls && drop != 0) {
            channel.put("drop", drop, upper.get("z_dn"));
        }
        return falls;
    }

    /** Reads a record of hourly weather for each reach. */
    void readWeather(Q2kRecords records, String key, boolean used) {
        for (int r = 0; r < reaches.size(); r++) {
            List<Field> hours = records.next("the hourly " + key.replace('_', ' ') + " of reach " + (r + 1), 24);
            (used ? reaches.get(r).weather : new Block()).hourly(key, hours, 1);
        }
    }

    /** Returns 1 if the stations rise downstream, and -1 if they fall. */
    private double direction() {
        return Math.signum(reaches.get(0).downstream - reaches.get(0).upstream);
    }

    /** Returns how far below the headwater a station is. */
    double along(double km) {
        return direction() * (km - reaches.get(0).upstream);
    }

    double length() {
        return along(reaches.get(reaches.size() - 1).downstream);
    }

    /** Returns the place that far along the river. One on a boundary belongs to the element below. */
    Place at(double along) {
        int r = 0;
        while (r < reaches.size() - 1 && along >= along(reaches.get(r).downstream)) {
            r++;
        }
        Stretch reach = reaches.get(r);
        double distance = along - along(reach.upstream);
        double share = distance / Math.abs(reach.downstream - reach.upstream);
        return new Place(r, Math.min(reach.elements, 1 + (int) (share * reach.elements + 1e-9)), distance);
    }

    Block locate(Block block, Place place, Field origin) {
        block.put("reach", "r" + (place.reach() + 1), origin);
        return reaches.get(place.reach()).elements > 1 ? block.put("element", place.element(), origin) : block;
    }

    RiverText write(String program, Location file) {
        coefficients.takeShared(
                reaches.stream().map(reach -> reach.coefficients).toList());
        weather.takeShared(reaches.stream().map(reach -> reach.weather).toList());
        RiverText text = new RiverText();
        text.line(
                "# Imported from a file of " + program + ". Nitrogen and phosphorus are in mg/L, and east is positive.",
                file);
        text.keys("", top);
        for (Map.Entry<String, Block> part : List.of(
                Map.entry("weather", weather), Map.entry("coefficients", coefficients), Map.entry("thetas", thetas))) {
            text.line("", file);
            text.nested("", part.getKey(), part.getValue());
        }
        text.line("", file);
        text.line("reaches:", file);
        for (Stretch reach : reaches) {
            text.line(
                    "  # km " + Wording.number(reach.upstream, 7) + " to " + Wording.number(reach.downstream, 7)
                            + (reach.label.isEmpty() ? "" : ": " + reach.label),
                    file);
            text.keys("  - ", reach.own);
            text.nested("    ", "channel", reach.channel);
            text.nested("    ", "dam", reach.dam);
            text.nested("    ", "coefficients", reach.coefficients);
            text.nested("    ", "weather", reach.weather);
            if (reach.equals(reaches.get(0))) {
                text.nested("    ", "headwater", headwater);
                text.nested("      ", "channel", headwaterChannel);
            }
        }
        if (!sources.isEmpty()) {
            text.line("", file);
            text.line("sources:", file);
            sources.forEach(source -> text.keys("  - ", source));
        }
        text.nested("", "downstream_boundary", boundary);
        if (!observations.isEmpty()) {
            text.line("", file);
            text.line("observations:", file);
            observations.forEach(text::row);
        }
        return text;
    }
}
