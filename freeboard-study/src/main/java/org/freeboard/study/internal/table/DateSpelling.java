package org.freeboard.study.internal.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell read as a date in each order of day and month; null where the calendar has no such date.
 *
 * @param dotted whether it is written as 1.2.1990, which by custom has the day first
 * @param shortYear whether its year has two digits, so that its century is unknown
 */
record DateSpelling(
        @Nullable PartialDate dayFirst, @Nullable PartialDate monthFirst, boolean dotted, boolean shortYear) {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,? +)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]m)? ?(?:z|utc|[a-z]{2,3}t|[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern STAMP = Pattern.compile("(?:1[89]|20)\\d{6}[/T ]?[0-2]\\d[0-5]\\d(?:[0-5]\\d)?");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}(?:[.,]\\d+)?");
    private static final Pattern PART = Pattern.compile("(\\d{1,8})(?:st|nd|rd|th|er)?|(\\p{L}+)");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** In English, German, French, Spanish, Italian, Portuguese and Dutch; three letters or more name a month. */
    private static final List<String> MONTHS = List.of(
            " january januar janvier enero gennaio janeiro januari",
            " february februar fevrier febrero febbraio fevereiro februari",
            " march marz mrz mars marzo marco maart mrt",
            " april avril abril aprile",
            " may mai mayo maggio maio mei",
            " june juni juin junio giugno junho",
            " july juli juillet julio luglio julho",
            " august aout agosto augustus",
            " september septembre septiembre settembre setembro",
            " october oktober octobre octubre ottobre outubro",
            " november novembre noviembre novembro",
            " december dezember decembre diciembre dicembre dezembro");

    /** Returns the readings of a cell, or null if it is no date. A time of day is passed over. */
    static @Nullable DateSpelling of(String cell) {
        if (cell.length() < 4 || cell.length() > 64) {
            return null;
        }
        if (isIso(cell)) {
            return fixed(
                    Integer.parseInt(cell, 0, 4, 10),
                    Integer.parseInt(cell, 5, 7, 10),
                    Integer.parseInt(cell, 8, 10, 10));
        }
        String text = Cells.ascii(cell);
        if (text.length() >= 12 && STAMP.matcher(text).matches()) {
            text = text.substring(0, 8);
        }
        if (text.indexOf(':') >= 0) {
            text = TIME.matcher(text).replaceFirst("");
        }
        if (text.length() >= 5 && SERIAL.matcher(text).matches()) {
            LocalDate date = SERIAL_ZERO.plusDays(Integer.parseInt(text.substring(0, 5)));
            return fixed(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
        }
        List<String> numbers = new ArrayList<>();
        int month = 0;
        int end = 0;
        Matcher part = PART.matcher(text);
        while (part.find()) {
            if (!isFiller(text, end, part.start()) || (end == 0 && part.start() > 0)) {
                return null;
            }
            end = part.end();
            if (part.group(1) != null) {
                numbers.add(part.group(1));
            } else if (!isDateWord(part.group(2))) {
                month = month == 0 ? month(part.group(2)) : -1;
                if (month <= 0) {
                    return null;
                }
            }
        }
        if (!isFiller(text, end, text.length()) || numbers.isEmpty() || numbers.size() > 3) {
            return null;
        }
        return month > 0 ? named(numbers, month) : numeric(numbers, text.indexOf('.') > 0);
    }

    /** Most long records are dated so, and this test is many times quicker than the general one. */
    private static boolean isIso(String cell) {
        if (cell.length() < 10) {
            return false;
        }
        for (int i = 0; i < 10; i++) {
            char c = cell.charAt(i);
            if ((i == 4 || i == 7) ? c != '-' : c < '0' || c > '9') {
                return false;
            }
        }
        return cell.length() == 10
                || TIME.matcher(cell).region(10, cell.length()).matches();
    }

    private static boolean isFiller(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if ("-/., ".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDateWord(String word) {
        return (word.length() == 1 && "年月日년월일".contains(word)) || word.equals("de") || word.equals("of");
    }

    /** Returns the month that a word names, or no more than 0. */
    static int month(String word) {
        String start = " " + Cells.key(word);
        int found = 0;
        for (int i = 0; i < 12 && start.length() > 3; i++) {
            if (MONTHS.get(i).contains(start)) {
                found = found == 0 ? i + 1 : -1;
            }
        }
        return found;
    }

    private static @Nullable DateSpelling named(List<String> numbers, int month) {
        String first = numbers.get(0);
        String last = numbers.get(numbers.size() - 1);
        if (numbers.size() == 1) {
            return first.length() == 4 ? fixed(Integer.parseInt(first), month, 0) : null;
        }
        if (numbers.size() > 2) {
            return null;
        }
        if (first.length() == 4 || last.length() == 4) {
            boolean yearFirst = first.length() == 4;
            return fixed(Integer.parseInt(yearFirst ? first : last), month, Integer.parseInt(yearFirst ? last : first));
        }
        return last.length() == 2 ? new DateSpelling(null, null, false, true) : null;
    }

    private static @Nullable DateSpelling numeric(List<String> numbers, boolean dotted) {
        int count = numbers.size();
        int a = Integer.parseInt(numbers.get(0));
        int b = count > 1 ? Integer.parseInt(numbers.get(1)) : 0;
        int c = count > 2 ? Integer.parseInt(numbers.get(2)) : 0;
        int firstDigits = numbers.get(0).length();
        int lastDigits = numbers.get(count - 1).length();
        if (count == 1 && firstDigits == 8) {
            return fixed(a / 10000, a / 100 % 100, a % 100);
        }
        if (firstDigits == 4) {
            return fixed(a, b, c);
        }
        if (count == 2 && lastDigits == 4 && !dotted) {
            return fixed(b, a, 0);
        }
        if (count < 3 || firstDigits > 2 || numbers.get(1).length() > 2) {
            return null;
        }
        if (lastDigits != 4) {
            return lastDigits == 2 ? new DateSpelling(null, null, dotted, true) : null;
        }
        PartialDate dayFirst = new PartialDate(c, b, a);
        PartialDate monthFirst = new PartialDate(c, a, b);
        return dayFirst.exists() || monthFirst.exists()
                ? new DateSpelling(
                        dayFirst.exists() ? dayFirst : null, monthFirst.exists() ? monthFirst : null, dotted, false)
                : null;
    }

    private static @Nullable DateSpelling fixed(int year, int month, int day) {
        PartialDate date = new PartialDate(year, month, day);
        return date.exists() ? new DateSpelling(date, date, false, false) : null;
    }
}
