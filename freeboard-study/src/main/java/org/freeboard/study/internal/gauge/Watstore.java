package org.freeboard.study.internal.gauge;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.PartialDate;

/** The cards of a WATSTORE file, which PeakFQ reads. Their columns are fixed, and a flow may touch its codes. */
record Watstore(Map<String, List<Peak>> peaks, Map<String, String> names) {
    private static final Pattern CARD = Pattern.compile(
            "[ZHNY](?=\\w{0,5}\\d)[\\dA-Z]{5}[\\dA-Z ]{0,10}(\\s.*)?|N\\d{15}.*|3(?:\\d{7}[\\d ]{8}|(?=\\d{0,9}[A-Z])[\\dA-Z]{4}[\\dA-Z ]{11})\\d{4}[\\d ]{4}[\\d. -]{6}[\\d.].*");
    private static final Pattern DATE = Pattern.compile("\\d{4}[\\d ]{0,4}");
    private static final Pattern FLOW = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)");

    /** Returns whether most of the first lines are cards. */
    static boolean recognises(String text) {
        List<String> lines = lines(text)
                .filter(line -> !line.isBlank() && "*#I".indexOf(line.charAt(0)) < 0)
                .limit(40)
                .toList();
        long cards = lines.stream()
                .filter(line -> line.length() < 200
                        && line.indexOf('\t') < 0
                        && CARD.matcher(line).matches())
                .count();
        return cards * 2 > lines.size();
    }

    static Watstore read(Path file, String text, InputErrors errors) {
        Watstore cards = new Watstore(new LinkedHashMap<>(), new LinkedHashMap<>());
        Iterator<String> lines = lines(text).iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            Location location = Location.of(file, number);
            Limits.require(location, number, Limits.TABLE_ROWS, "lines");
            String site = field(line, 2, 16);
            if (line.startsWith("N")) {
                cards.names.put(site, field(line, 17, 64));
                cards.peaks.computeIfAbsent(site, key -> new ArrayList<>());
            } else if (line.startsWith("3")) {
                peak(line, location, errors)
                        .ifPresent(cards.peaks.computeIfAbsent(site, key -> new ArrayList<>())::add);
            } else if (!line.isBlank() && "ZHYI24*#".indexOf(line.charAt(0)) < 0) {
                errors.warn(
                        location,
                        "this line is not a WATSTORE card and was left out",
                        "A peak's card has 3 in column 1.");
            }
        }
        return cards;
    }

    /** Cards copied from a web page have no-break spaces. */
    private static Stream<String> lines(String text) {
        return text.lines().map(line -> line.replace('\u00a0', ' '));
    }

    private static Optional<Peak> peak(String line, Location location, InputErrors errors) {
        String flow = field(line, 25, 31);
        boolean aligned = line.indexOf('\t') < 0 && field(line, 17, 20).length() == 4;
        PartialDate date = aligned && DATE.matcher(field(line, 17, 24)).matches()
                ? new PartialDate(whole(line, 17, 20), whole(line, 21, 22), whole(line, 23, 24))
                : null;
        if (date == null || !date.exists()) {
            errors.error(
                    location,
                    "columns 17 to 24 hold " + quote(field(line, 17, 24)) + ", which is not a date",
                    "Write it there as YYYYMMDD, and use no tabs.");
        } else if (!flow.isEmpty() && !FLOW.matcher(flow).matches()) {
            errors.error(
                    location,
                    "columns 25 to 31 hold " + quote(flow) + ", which is not a flow",
                    "Check the card's columns.");
        } else {
            return Optional.of(new Peak(
                    location.line(),
                    Optional.of(date),
                    flow.isEmpty() ? Double.NaN : Double.parseDouble(flow),
                    Peak.codes(field(line, 32, 43)),
                    Double.NaN,
                    Double.NaN,
                    Peak.since(field(line, 52, 55))));
        }
        return Optional.empty();
    }

    private static int whole(String line, int first, int last) {
        String digits = field(line, first, last);
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    private static String field(String line, int first, int last) {
        return line.substring(Math.min(first - 1, line.length()), Math.min(last, line.length()))
                .strip();
    }
}
