package org.freeboard.study.internal.gauge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.dialect.AgencyFile;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Table;

/** Parts the kept rows of a gauge file by site. */
record SiteRows(AgencyFile file, Table table, ColumnRoles roles, OptionalInt siteColumn, InputErrors errors) {
    private static final Pattern NAMED_SITE = Pattern.compile("#\\s+USGS (\\d{8,15}) (.+)");

    /** Returns the rows of each site, in the file's order. With no column of sites, the site is named by the file. */
    Map<String, List<Integer>> bySite() {
        String only = detailed()
                ? file.preamble().sites().get(0)
                : String.valueOf(table.file().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Map<String, List<Integer>> sites = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            String site = siteColumn.isPresent() ? table.text(row, siteColumn.getAsInt()) : only;
            if (site.isEmpty()) {
                errors.error(
                        Location.of(table.file(), table.line(row)),
                        "the row names no site in " + table.describe(siteColumn.orElse(0)),
                        "Fill the site in on every row.");
            }
            sites.computeIfAbsent(
                            site.endsWith(".0") ? site.substring(0, site.length() - 2) : site, key -> new ArrayList<>())
                    .add(row);
        }
        if (siteColumn.isPresent() && table.size() < file.table().size()) {
            Table all = file.table();
            List<String> lost = IntStream.range(0, all.size())
                    .mapToObj(row -> all.text(row, siteColumn.getAsInt()))
                    .distinct()
                    .filter(site -> site.chars().anyMatch(Character::isDigit) && site.length() < 30)
                    .filter(site -> !sites.containsKey(site.replaceFirst("\\.0$", "")) && !site.isEmpty())
                    .toList();
            if (!lost.isEmpty()) {
                errors.warn(
                        Location.of(table.file()),
                        "no rows of the kind that was read belong to " + Wording.list(lost),
                        "");
            }
        }
        return sites;
    }

    /** Returns the stations' names by site, from a column or from the lines above the table. */
    Map<String, String> names(Map<String, List<Integer>> sites) {
        Map<String, String> names = new LinkedHashMap<>();
        if (detailed()) {
            names.put(file.preamble().sites().get(0), file.preamble().name());
        }
        for (String comment : table.comments()) {
            Matcher site = NAMED_SITE.matcher(comment);
            if (site.matches()) {
                names.put(site.group(1), site.group(2).strip());
            }
        }
        OptionalInt column = roles.find(Role.SITE_NAME);
        if (column.isPresent() && roles.find(Role.SITE).isPresent()) {
            sites.forEach((site, rows) -> names.put(site, table.text(rows.get(0), column.getAsInt())));
        }
        return names;
    }

    private boolean detailed() {
        return !file.dialect().name().isEmpty() && !file.preamble().sites().isEmpty();
    }

    void refuseJoined() {
        if (siteColumn.isEmpty() && detailed() && file.preamble().sites().size() > 1) {
            throw new InputException(
                    Location.of(table.file()),
                    "the file holds the stations "
                            + Wording.list(file.preamble().sites()) + " one after another",
                    "Save each as a file of its own.");
        }
    }
}
