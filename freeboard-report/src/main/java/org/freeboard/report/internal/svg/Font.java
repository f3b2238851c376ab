package org.freeboard.report.internal.svg;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.report.internal.document.Text;

/**
 * The room that text needs. The reader's machine picks the typeface, so widths are generous: about those of DejaVu
 * Sans, the widest of the usual stand-ins for Arial.
 */
record Font(int size) {
    static final String FAMILY = "Arial, Helvetica, 'Liberation Sans', sans-serif";

    double lineHeight() {
        return Math.ceil(1.35 * size);
    }

    /** Returns how far the baseline lies below the middle of a line. */
    double baseline() {
        return 0.35 * size;
    }

    double width(String text) {
        double ems = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            ems += ems(text.codePointAt(i));
        }
        return ems * size;
    }

    double widest(List<String> texts) {
        return texts.stream().mapToDouble(this::width).max().orElse(0);
    }

    private static double ems(int c) {
        if (c < 0x250) {
            if ("ijlI.,:;'|! ".indexOf(c) >= 0) {
                return 0.32;
            } else if ("frt()[]/-".indexOf(c) >= 0) {
                return 0.41;
            } else if ("mwMW%@\u00c6\u00e6\u0152\u0153".indexOf(c) >= 0) {
                return 1;
            }
            return Character.isUpperCase(c) || "<>=+&#^~".indexOf(c) >= 0 ? 0.8 : c > 0x7f ? 0.7 : 0.63;
        }
        return switch (Text.cells(c)) {
            case 0 -> 0;
            case 1 -> c < 0x900 && !Character.isUpperCase(c) ? 0.75 : 1;
            default -> c < 0x1F000 ? 1.05 : 1.35;
        };
    }

    /** Breaks text into lines, inside a word only if that word is too long, and ends it with an ellipsis if need be. */
    List<String> wrap(String text, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = Text.printable(text).strip();
        while (!rest.isEmpty()) {
            int end = fitting(rest, room);
            if (end < rest.length() && lines.size() == mostLines - 1) {
                lines.add(rest.substring(0, fitting(rest, room - size)).strip() + "\u2026");
                break;
            }
            end = end < rest.length() ? lastBreak(rest, end) : end;
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    private int fitting(String text, double room) {
        int end = text.offsetByCodePoints(0, 1);
        double used = size * ems(text.codePointAt(0));
        while (end < text.length()) {
            used += size * ems(text.codePointAt(end));
            if (used > room + 1e-6) {
                break;
            }
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private static int lastBreak(String text, int end) {
        for (int i = end; i > end / 3; i--) {
            boolean space = text.charAt(i) == ' ' && !text.startsWith("%", i + 1);
            if (space || text.charAt(i) == '[' || "_-".indexOf(text.charAt(i - 1)) >= 0) {
                return i;
            }
        }
        return end;
    }
}
