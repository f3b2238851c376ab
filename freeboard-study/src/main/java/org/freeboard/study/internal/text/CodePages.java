package org.freeboard.study.internal.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Guesses a Windows code page from how likely each page makes the characters outside ASCII. */
final class CodePages {
    private static final int SAMPLE = 1 << 16;
    private static final String SIGNS = "°±²³µ·×–—‘’“”„…€£§«»\u00A0";

    // A cost is about minus the natural logarithm of a character's probability.
    private static final double FREQUENT = 2.7;
    private static final double USUAL = 4.5;
    private static final double RARE = 9;
    private static final double OUT_OF_PLACE = 5;

    /** A page of one byte a character, with its most frequent letters in lower case. */
    private record Alphabet(String charset, boolean latin, double prior, String frequent) {}

    /** A page of two bytes a character, whose everyday characters have a first byte in a range. */
    private record Ideographs(String charset, int firstLow, int firstHigh, int secondLow, double cost) {}

    private static final List<Alphabet> ALPHABETS = List.of(
            new Alphabet("windows-1252", true, 0, "éèàáâãäåçêíñóôöøúüß"),
            new Alphabet("windows-1250", true, 1.5, "áäéíóöúüýčěřšžłąęśżńőăş"),
            new Alphabet("windows-1254", true, 2, "çğıöşü"),
            new Alphabet("windows-1251", false, 2, "оеаинтсрвлкмдпу"),
            new Alphabet("windows-1253", false, 2.5, "αοιετνηρσςκπμλάέόί"),
            new Alphabet("windows-1255", false, 3, "יוהלמארתבנש"),
            new Alphabet("windows-1256", false, 3, "اليمونرتبةهدع"));

    private static final List<Ideographs> IDEOGRAPHS = List.of(
            new Ideographs("x-windows-949", 0xB0, 0xC8, 0xA1, 6.3),
            new Ideographs("GBK", 0xB0, 0xD7, 0xA1, 7),
            new Ideographs("windows-31j", 0x81, 0x98, 0x40, 6.8),
            new Ideographs("x-windows-950", 0xA4, 0xC6, 0x40, 7.4));

    private CodePages() {}

    static Charset likeliest(byte[] bytes) {
        byte[] sample = linesBeyondAscii(bytes);
        Charset best = StandardCharsets.ISO_8859_1;
        double least = Double.POSITIVE_INFINITY;
        for (Alphabet alphabet : ALPHABETS) {
            double cost = cost(sample, alphabet);
            if (cost < least) {
                least = cost;
                best = Charset.forName(alphabet.charset);
            }
        }
        for (Ideographs page : IDEOGRAPHS) {
            double cost = cost(sample, page);
            if (cost < least) {
                least = cost;
                best = Charset.forName(page.charset);
            }
        }
        return best;
    }

    private static byte[] linesBeyondAscii(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int start = 0;
        boolean beyond = false;
        for (int i = 0; i < bytes.length && sample.size() < SAMPLE; i++) {
            beyond |= bytes[i] < 0;
            if (bytes[i] == '\n' || bytes[i] == '\r' || i == bytes.length - 1) {
                if (beyond) {
                    sample.write(bytes, start, Math.min(i + 1 - start, SAMPLE));
                }
                start = i + 1;
                beyond = false;
            }
        }
        return sample.toByteArray();
    }

    private static double cost(byte[] sample, Alphabet alphabet) {
        String text = Charset.isSupported(alphabet.charset)
                ? TextDecoder.strictly(sample, Charset.forName(alphabet.charset))
                : null;
        if (text == null) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = alphabet.prior;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                continue;
            }
            char before = i > 0 ? text.charAt(i - 1) : ' ';
            char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            if (SIGNS.indexOf(c) >= 0) {
                cost += before >= 0x80 || (isAsciiLetter(before) && isAsciiLetter(after)) ? RARE : FREQUENT;
            } else if (!Character.isLetter(c)) {
                cost += RARE;
            } else {
                cost += alphabet.frequent.indexOf(Character.toLowerCase(c)) >= 0 ? FREQUENT : USUAL;
                // Accented letters stand among plain ones; the letters of another alphabet do not.
                boolean amongPlain = isAsciiLetter(before) || isAsciiLetter(after);
                cost += amongPlain == (alphabet.latin || c < 0x250) ? 0 : OUT_OF_PLACE;
                if (Character.isUpperCase(c) && Character.isLetter(before)) {
                    cost += Character.isLowerCase(before) ? OUT_OF_PLACE : 1;
                }
            }
        }
        return cost;
    }

    private static double cost(byte[] sample, Ideographs page) {
        String text =
                Charset.isSupported(page.charset) ? TextDecoder.strictly(sample, Charset.forName(page.charset)) : null;
        if (text == null) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = 2 + 2.0 * text.chars().filter(CodePages::isRareSyllable).count();
        int i = 0;
        while (i < sample.length) {
            int first = sample[i] & 0xFF;
            if (first < 0x80) {
                i++;
                continue;
            }
            int second = i + 1 < sample.length ? sample[i + 1] & 0xFF : 0;
            boolean everyday = first >= page.firstLow && first <= page.firstHigh && second >= page.secondLow;
            cost += everyday ? page.cost : 2 * OUT_OF_PLACE + 2;
            i += 2;
        }
        return cost;
    }

    /** Chinese read as Korean gives syllables with doubled or unusual consonants, which Korean seldom has. */
    private static boolean isRareSyllable(int c) {
        int index = c - 0xAC00;
        return index >= 0
                && index < 11172
                && (List.of(1, 4, 8, 10, 13).contains(index / 588)
                        || !List.of(0, 1, 4, 8, 16, 17, 21).contains(index % 28));
    }

    private static boolean isAsciiLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
