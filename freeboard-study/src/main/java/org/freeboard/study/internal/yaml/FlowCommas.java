package org.freeboard.study.internal.yaml;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.NumberText;

/**
 * Between braces or brackets every comma ends a value, so YAML reads {@code {mean: 0,35}} as a mean of 0 and a key 35.
 * This puts such values together again, so that each is reported once and for its real cause.
 */
final class FlowCommas {
    private static final Pattern START = Pattern.compile("[-+]?[\\d.]+");
    private static final Pattern POINTED_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern REST = Pattern.compile("\\d+([eE][-+]?\\d+)?%?|\\d{3}\\.\\d*");
    private static final Pattern LEADING_ZERO = Pattern.compile("0\\d[\\d.]*");

    private final Path file;
    private final InputErrors errors;

    FlowCommas(Path file, InputErrors errors) {
        this.file = file;
        this.errors = errors;
    }

    /** Returns a list's items, or a mapping's keys and values in turn, with the split values joined. */
    List<Raw> mend(List<Raw> children, boolean mapping) {
        return mapping ? mendMapping(children) : mendList(children);
    }

    private List<Raw> mendMapping(List<Raw> children) {
        List<Raw> mended = new ArrayList<>();
        int i = 0;
        while (i < children.size()) {
            mended.add(children.get(i));
            Raw value = children.get(i + 1);
            i += 2;
            if (value instanceof Raw.Scalar first && first.plain()) {
                List<Raw.Scalar> pieces = new ArrayList<>(List.of(first));
                int open = openBrackets(first);
                boolean formula = open > 0;
                while (i < children.size()
                        && children.get(i) instanceof Raw.Scalar piece
                        && children.get(i + 1) instanceof Raw.Scalar nothing
                        && nothing.plain()
                        && nothing.text().isEmpty()
                        && (open > 0 || digitsMeet(pieces.get(pieces.size() - 1), piece))) {
                    pieces.add(piece);
                    open += openBrackets(piece);
                    i += 2;
                }
                Raw.Scalar whole = join(pieces);
                if (pieces.size() > 1 && !NumberText.hasComma(whole.text())) {
                    errors.error(
                            Location.of(file, first.line()),
                            "between { and } a comma ends the value, which cuts " + quote(whole.text()) + " short",
                            formula
                                    ? "Put the whole formula in quotes."
                                    : "Use a decimal point in numbers, and put text that has a comma in quotes.");
                }
                value = whole;
            }
            mended.add(value);
        }
        return mended;
    }

    /** In [2,5, 3,5] the spacing shows that two of the commas are inside numbers; in [1,000] the zeros do. */
    private List<Raw> mendList(List<Raw> items) {
        boolean spaced = false;
        for (int i = 1; i < items.size(); i++) {
            spaced |= !touch(items.get(i - 1), items.get(i));
        }
        List<Raw> mended = new ArrayList<>();
        int i = 0;
        while (i < items.size()) {
            Raw item = items.get(i++);
            if (item instanceof Raw.Scalar first && START.matcher(first.text()).matches()) {
                List<Raw.Scalar> pieces = new ArrayList<>(List.of(first));
                while (i < items.size()
                        && items.get(i) instanceof Raw.Scalar piece
                        && touch(items.get(i - 1), piece)
                        && continuesNumber(first.text(), piece.text(), spaced)) {
                    pieces.add(piece);
                    i++;
                }
                item = join(pieces);
            }
            mended.add(item);
        }
        return mended;
    }

    private static boolean continuesNumber(String first, String piece, boolean spaced) {
        if (first.contains(".") && !POINTED_THOUSANDS.matcher(first).matches()) {
            return false;
        }
        return (spaced ? REST : LEADING_ZERO).matcher(piece).matches();
    }

    /** Returns whether nothing but a comma stands between two values. */
    static boolean touch(Raw left, Raw right) {
        return left instanceof Raw.Scalar a
                && right instanceof Raw.Scalar b
                && a.plain()
                && b.plain()
                && b.start() == a.end() + 1;
    }

    private static boolean digitsMeet(Raw.Scalar left, Raw.Scalar right) {
        return !left.text().isEmpty()
                && !right.text().isEmpty()
                && Character.isDigit(left.text().charAt(left.text().length() - 1))
                && Character.isDigit(right.text().charAt(0));
    }

    private static int openBrackets(Raw.Scalar scalar) {
        return scalar.text().chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
    }

    private static Raw.Scalar join(List<Raw.Scalar> pieces) {
        Raw.Scalar first = pieces.get(0);
        StringBuilder text = new StringBuilder(first.text());
        for (int i = 1; i < pieces.size(); i++) {
            text.append(touch(pieces.get(i - 1), pieces.get(i)) ? "," : ", ")
                    .append(pieces.get(i).text());
        }
        return new Raw.Scalar(
                first.line(),
                text.toString(),
                first.plain(),
                first.start(),
                pieces.get(pieces.size() - 1).end());
    }
}
