package org.freeboard.study.internal.dialect;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.table.TableBuilder;
import org.freeboard.study.internal.table.TableOptions;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Reads JSON as a table: each dated object in a list is a row, and GeoJSON's properties are its cells. */
final class JsonRows {
    /** Python writes NaN for a missing value. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(tools.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private static final Pattern START = Pattern.compile("\\s*(?:\\{\\s*[\"}]|\\[\\s*[{\\]])");
    private static final Set<String> LISTS =
            Words.vocabulary("features data value values results items observations records rows");
    private static final Set<String> TIMES = Words.vocabulary("date time datetime timestamp year");
    /** WaterML says these once, before a series, for all its rows. */
    private static final Map<String, String> SERIES = Map.of(
            "sourceInfo.siteName",
            "station_name",
            "siteCode.value",
            "site_no",
            "variableCode.value",
            "parameter_code",
            "unit.unitCode",
            "unit",
            "option.optionCode",
            "statistic_id");

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, String> series = new LinkedHashMap<>();
    private final Map<String, Boolean> isTime = new HashMap<>();
    private final Path file;
    private final TableBuilder rows;
    private final JsonParser json;
    private boolean paged;

    private JsonRows(Path file, JsonParser json, InputErrors errors) {
        this.file = file;
        this.json = json;
        this.rows = new TableBuilder(file, errors);
    }

    static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    static Table read(Path file, String text, TableOptions options, InputErrors errors) {
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), text)) {
            JsonRows reader = new JsonRows(file, json, errors);
            while (json.nextToken() != null) {
                reader.value("", new LinkedHashMap<>(), 0);
            }
            if (reader.paged) {
                errors.warn(
                        Location.of(file),
                        "the file is one page of several, so the record is not whole",
                        "Download it again with a higher limit of rows, or join the pages end to end.");
            }
            return reader.rows.build(List.copyOf(reader.columns.keySet()), List.of(), options);
        } catch (JacksonException e) {
            throw new InputException(
                    Location.of(
                            file,
                            e.getLocation() == null
                                    ? 0
                                    : Math.max(0, e.getLocation().getLineNr())),
                    "the JSON is damaged or cut short",
                    "Download it again.");
        }
    }

    /** Reads the value at the parser, and puts it among its owner's cells if it is a plain one or a list of them. */
    private void value(String key, Map<String, String> owner, int depth) {
        Limits.require(Location.of(file), depth, Limits.YAML_DEPTH, "levels of nesting");
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT) {
            object(key, key.equals("properties") ? owner : new LinkedHashMap<>(), depth);
        } else if (token == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                value(key, owner, depth + 1);
            }
        } else {
            owner.merge(
                    key,
                    token == JsonToken.VALUE_NULL ? "" : json.getString(),
                    (words, word) -> words.length() < 200 ? words + "," + word : words);
            Limits.require(Location.of(file), owner.size(), Limits.TABLE_COLUMNS, "fields in one object");
        }
    }

    private void object(String key, Map<String, String> cells, int depth) {
        int line = json.currentTokenLocation().getLineNr();
        if (key.equals("timeSeries")) {
            series.clear();
        }
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            json.nextToken();
            value(name, cells, depth + 1);
            String column = cells.containsKey(name) ? SERIES.get(key + "." + name) : null;
            if (column != null) {
                series.put(column, cells.get(name));
            }
        }
        paged |= "next".equals(cells.get("rel"))
                || (depth == 0 && !cells.getOrDefault("next", "").isEmpty());
        if ((LISTS.contains(key) || (key.isEmpty() && depth > 0))
                && cells.size() > 1
                && cells.keySet().stream()
                        .anyMatch(name ->
                                isTime.computeIfAbsent(name, n -> Words.of(n).any(TIMES)))) {
            series.forEach(cells::putIfAbsent);
            cells.keySet().forEach(name -> columns.putIfAbsent(name, columns.size()));
            rows.add(
                    line,
                    columns.keySet().stream()
                            .map(name -> cells.getOrDefault(name, ""))
                            .toList());
        }
    }
}
