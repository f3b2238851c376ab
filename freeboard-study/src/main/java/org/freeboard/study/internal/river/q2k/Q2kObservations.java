package org.freeboard.study.internal.river.q2k;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Field;
import org.freeboard.study.internal.river.q2k.RiverText.Block;

/** Reads the observations that end a .q2k file. QUAL2K itself does not read them, so a fault in them costs only them. */
final class Q2kObservations {
    private static final String FIRST_TEN = Q2kInflows.SHARED.replace(" chlorophyll", "");
    private static final List<String> QUAL2KW_STATION =
            List.of(FIRST_TEN, "chlorophyll detritus coliform alkalinity ph bottom_algae - total_n total_p", "-");
    private static final List<String> QUAL2K_STATION = List.of(
            FIRST_TEN,
            "chlorophyll detritus coliform alkalinity generic generic_2 generic_3 ph - total_n",
            "total_p - unionised_ammonia",
            "-");
    private static final List<String> SAMPLE = List.of(
            "temperature - " + FIRST_TEN.replace(" dissolved_p", ""),
            "dissolved_p chlorophyll detritus coliform alkalinity ph - - total_p total_n");

    /** Stations closer than this, in km, are one. The programs keep some of them in single precision. */
    private static final double SAME_PLACE = 1e-4;

    private final Q2kRecords records;
    private final Q2kRiver river;
    private final InputErrors errors;

    /** The fields before a row's station: 1 in QUAL2K, which gives its branch. */
    private final int lead;

    private final Map<Long, Block> stations = new TreeMap<>();
    private final List<Block> samples = new ArrayList<>();

    Q2kObservations(Q2kRecords records, Q2kRiver river, InputErrors errors, boolean branched) {
        this.records = records;
        this.river = river;
        this.errors = errors;
        lead = branched ? 1 : 0;
    }

    void read() {
        if (records.atEnd()) {
            return;
        }
        // A line too many among the inputs shows here, and that is no fault of the observations.
        Field first = records.single("the number of observed temperatures");
        try {
            rows(first, "an observed temperature", "temperature temperature_min temperature_max");
            rows(records.single("the number of observed flows"), "an observed flow", "flow depth velocity");
            for (String suffix : List.of("", "_min", "_max")) {
                waterQuality(suffix);
            }
            if (lead == 0 && !records.atEnd()) {
                throughTheDay();
            }
        } catch (InputException e) {
            InputMessage fault = e.messages().get(0);
            errors.warn(
                    fault.location(),
                    "the observations from here on are left out, because " + fault.cause(),
                    "The river itself is read whole. Import it, and add them there.");
        }
        river.observations.addAll(stations.values());
        river.observations.addAll(samples);
    }

    private void rows(Field count, String what, String keys) {
        for (int n = count.count(0, Limits.Q2K_SOURCES); n > 0; n--) {
            List<Field> row = records.next(what, lead + 2);
            Block found = new Block();
            values(row.subList(lead + 1, row.size()), keys, "", found);
            add(row.get(lead), found);
        }
    }

    private void waterQuality(String suffix) {
        List<Field> heading = records.next("the heading of the observed water quality", 2);
        if (!heading.get(0).text().startsWith("WQ Data")) {
            throw heading.get(0).damaged("should start with \"WQ Data\"");
        }
        for (int n = heading.get(1).count(0, Limits.Q2K_SOURCES); n > 0; n--) {
            Field km = records.next("a station", lead + 1).get(lead);
            Block found = new Block();
            for (String keys : lead == 0 ? QUAL2KW_STATION : QUAL2K_STATION) {
                values(
                        keys.equals("-") && lead > 0
                                ? List.of(records.cell("a station's last value"))
                                : records.next("a station's values", 2),
                        keys,
                        suffix,
                        found);
            }
            add(km, found);
        }
    }

    private void throughTheDay() {
        records.single("the reach observed through the day");
        for (int n = records.single("the number of samples").count(0, Limits.Q2K_SOURCES); n > 0; n--) {
            Field reach = records.single("a sample's reach");
            Field hour = records.single("a sample's hour");
            Block sample = new Block()
                    .put("reach", "r" + reach.count(0, river.reaches.size()), reach)
                    .put("hour", (hour.number() % 24 + 24) % 24, hour);
            for (String keys : SAMPLE) {
                values(records.next("a sample's values", 2), keys, "", sample);
            }
            if (reach.number() > 0 && sample.values.size() > 2) {
                samples.add(sample);
            }
        }
    }

    /** An empty cell was not measured, nor was a number that stands for none, such as -99999. */
    private static void values(List<Field> fields, String keys, String suffix, Block to) {
        List<String> names = List.of(keys.split(" ", -1));
        for (int k = 0; k < Math.min(names.size(), fields.size()); k++) {
            Field field = fields.get(k);
            String key = names.get(k);
            if (!key.equals(Q2kInflows.UNUSED)
                    && !field.text().isEmpty()
                    && field.number() >= (key.startsWith("temperature") ? -5 : 0)) {
                to.put(key + suffix, Q2kInflows.factor(key) * field.number(), field);
            }
        }
    }

    /** A station at the headwater has measured what enters the river, which is no test of the model. */
    private void add(Field km, Block found) {
        double along = river.along(km.number());
        if (found.values.isEmpty()
                || km.text().isEmpty()
                || along < SAME_PLACE
                || along > river.length() + SAME_PLACE) {
            return;
        }
        Block station = stations.computeIfAbsent(
                Math.round(along / (10 * SAME_PLACE) + 0.25),
                key -> river.locate(
                        new Block().put("name", "km " + RiverText.number(Math.rint(km.number() * 1e4) / 1e4, km), km),
                        river.at(along),
                        km));
        station.values.putAll(found.values);
    }
}
