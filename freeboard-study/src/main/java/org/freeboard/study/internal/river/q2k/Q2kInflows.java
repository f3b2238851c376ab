package org.freeboard.study.internal.river.q2k;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Field;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Fields;
import org.freeboard.study.internal.river.q2k.RiverText.Block;

/** Reads the sources and the boundaries of a .q2k file. */
final class Q2kInflows {
    /** The constituents with which both programs start. */
    static final String SHARED =
            "conductivity inorganic_solids do slow_cbod cbod organic_n ammonia nitrate organic_p dissolved_p chlorophyll";

    /** Stands for a field that Freeboard has no use for. */
    static final String UNUSED = "-";

    private static final Set<String> IN_MICROGRAMS = Set.of(
            "organic_n", "ammonia", "nitrate", "organic_p", "dissolved_p", "total_n", "total_p", "unionised_ammonia");

    private final Q2kRecords records;
    private final Q2kRiver river;
    private final InputErrors errors;
    private final List<String> constituents;

    /** The fields between a source's name and its station. */
    private final String branch;

    private final Set<String> names = new HashSet<>();

    Q2kInflows(Q2kRecords records, Q2kRiver river, InputErrors errors, String constituents, boolean branched) {
        this.records = records;
        this.river = river;
        this.errors = errors;
        this.constituents = List.of((constituents + " ph").split(" ", -1));
        branch = branched ? " branch" : "";
    }

    /** Returns what turns the file's unit into Freeboard's. */
    static double factor(String key) {
        return IN_MICROGRAMS.contains(key) ? 1e-3 : 1;
    }

    void readPointSources() {
        int count = records.single("the number of point sources").count(0, Limits.Q2K_SOURCES);
        for (int s = 1; s <= count; s++) {
            String what = "point source " + s;
            Fields head = records.read(what, "$name" + branch + " km withdrawal inflow mean amplitude time");
            Block quality = new Block();
            cosine(quality, "temperature", head);
            for (String key : constituents) {
                cosine(quality, key, records.read(label(key) + " of " + what, "mean amplitude time"));
            }
            String name = name(head, "source" + s);
            double along = river.along(head.number("km"));
            if (along >= 0 && along < river.length()) {
                add(river.locate(named(name, head), river.at(along), head.get("km")), head, 1, quality);
            } else if (flow(head) != 0) {
                throw new InputException(
                        head.get("km").location(),
                        "the source " + quote(name) + " is at km " + head.text("km") + ", which is "
                                + (along == river.length() ? "the very end of the river" : "not on the river"),
                        "Give it a station inside a reach, or at a reach's upstream end.");
            }
        }
    }

    /** Reads the diffuse sources, and returns the field that counts them. */
    Field readDiffuseSources() {
        Field counted = records.single("the number of diffuse sources");
        int count = counted.count(0, Limits.Q2K_SOURCES);
        for (int s = 1; s <= count; s++) {
            String what = "diffuse source " + s;
            Fields head = records.read(what, "$name" + branch + " from to withdrawal inflow temperature");
            Block quality = new Block().put("temperature", head.get("temperature"));
            for (String key : constituents) {
                Field cell = records.cell(label(key) + " of " + what);
                constant(quality, key, standIn(key, cell.number()), cell);
            }
            String name = name(head, "diffuse" + s);
            double from = river.along(head.number("from"));
            double to = river.along(head.number("to"));
            double start = Math.max(0, from);
            double length = Math.min(river.length(), to) - start;
            if (length > 0) {
                Q2kRiver.Place place = river.at(start);
                Field km = head.get("from");
                add(
                        named(name, head)
                                .put("reach", "r" + (place.reach() + 1), km)
                                .put("distance", place.distance(), km)
                                .put("length", length, km),
                        head,
                        length / (to - from),
                        quality);
            }
            if (flow(head) != 0 && !(length > 0)) {
                throw new InputException(
                        head.get("from").location(),
                        "the diffuse source " + quote(name) + " covers none of the river",
                        "Give its upstream station first, and then its downstream one.");
            } else if (flow(head) != 0 && length < (to - from) * (1 - 1e-6)) {
                errors.warn(
                        head.get("from").location(),
                        "the diffuse source " + quote(name)
                                + " reaches beyond the river, and that part of its flow is left out",
                        "Check its stations.");
            }
        }
        return counted;
    }

    /** Reads the hourly water of a headwater or of the downstream boundary. */
    void readBoundary(String what, Block to) {
        to.hourly("temperature", records.next("the hourly temperature of " + what, 24), 1);
        for (String key : constituents) {
            List<Field> hours = records.next("the hourly " + label(key) + " of " + what, 24);
            boolean present =
                    hours.stream().limit(24).filter(hour -> hour.number() != 0).count() > 0;
            if (!key.equals(UNUSED) && (present || key.equals("alkalinity") || key.equals("ph"))) {
                to.hourly(key, hours, factor(key));
            }
        }
    }

    boolean readBoundaryFlag() {
        Field flag = records.single("the flag for a downstream boundary");
        String word = flag.text().replaceAll("[.#]", "").toUpperCase(Locale.ROOT);
        if (!word.matches("T(RUE)?|F(ALSE)?")) {
            throw flag.damaged("has " + quote(flag.text()) + " where .TRUE. or .FALSE. belongs");
        }
        return word.startsWith("T");
    }

    private static String label(String key) {
        return key.equals(UNUSED) ? "nutrients in phytoplankton" : key;
    }

    private String name(Fields head, String standIn) {
        if (head.has("branch") && head.number("branch") != 0) {
            throw head.get("branch").damaged("puts a source on a tributary, but the river has one headwater");
        }
        String given = RiverText.plain(head.text("name"));
        String name = given.isEmpty() ? standIn : given;
        while (!names.add(name)) {
            name += " (" + standIn + ")";
        }
        return name;
    }

    private static Block named(String name, Fields head) {
        return new Block().put("name", RiverText.quoted(name), head.get("name"));
    }

    /** A source with a withdrawal is only that, whatever its inflow. */
    private static double flow(Fields head) {
        return head.number("withdrawal") > 0 ? -head.number("withdrawal") : head.number("inflow");
    }

    private void add(Block source, Fields head, double share, Block quality) {
        if (head.number("withdrawal") > 0 && head.number("inflow") > 0) {
            errors.warn(
                    head.get("inflow").location(),
                    "this source has a withdrawal, so its inflow is left out, as in QUAL2Kw",
                    "Make them two sources if you mean both.");
        } else if (head.number("withdrawal") <= 0 && head.number("inflow") < 0) {
            throw new InputException(
                    head.get("inflow").location(), "this source has a negative inflow", "Give it as a withdrawal.");
        }
        source.put("flow", share * flow(head), head.get("inflow"));
        if (flow(head) >= 0) {
            source.values.putAll(quality.values);
        }
        river.sources.add(source);
    }

    private static double standIn(String key, double value) {
        return value != 0 ? value : key.equals("alkalinity") ? 100 : key.equals("ph") ? 7 : 0;
    }

    private static void constant(Block to, String key, double value, Field origin) {
        if (!key.equals(UNUSED) && (value != 0 || key.equals("temperature"))) {
            to.put(key, factor(key) * value, origin);
        }
    }

    private static void cosine(Block to, String key, Fields f) {
        Field origin = f.get("mean");
        double mean = standIn(key, origin.number());
        double amplitude = f.number("amplitude");
        if (amplitude == 0 || key.equals(UNUSED)) {
            constant(to, key, Math.max(0, mean), origin);
            return;
        }
        double peak = f.number("time") + (amplitude < 0 ? 0.5 : 0);
        to.put(
                key,
                "{mean: " + RiverText.number(factor(key) * mean, origin) + ", amplitude: "
                        + RiverText.number(factor(key) * Math.abs(amplitude), origin) + ", peak_hour: "
                        + RiverText.number(24 * (peak - Math.floor(peak)), origin) + "}",
                origin);
    }
}
