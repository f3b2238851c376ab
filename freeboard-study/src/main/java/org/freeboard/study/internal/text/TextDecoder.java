package org.freeboard.study.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes UTF-8, UTF-16, UTF-32 and the Windows code pages. Digits and signs never depend on a guess. */
public final class TextDecoder {
    private static final int SAMPLE = 4096;

    private TextDecoder() {}

    /** Returns the text in composed form (NFC), with every line end as a line feed. Never throws. */
    public static DecodedText decode(byte[] bytes) {
        Charset wide = wideEncoding(bytes);
        Charset declared = wide != null ? wide : StandardCharsets.UTF_8;
        String text = strictly(bytes, declared);
        if (text != null) {
            return finish(text, null);
        }
        if (wide != null || startsWith(bytes, 0xEF, 0xBB, 0xBF) || isMostlyUtf8(bytes)) {
            return finish(
                    new String(bytes, declared),
                    "some bytes are not valid " + declared.name()
                            + ", so names may be garbled; save the file as UTF-8");
        }
        Charset page = CodePages.likeliest(bytes);
        return finish(
                new String(bytes, page),
                "the file is not UTF-8 and was read as " + page.name()
                        + "; numbers are not affected, but if names look wrong, save it as UTF-8");
    }

    /** A code page makes a valid UTF-8 sequence only by chance, so many of them mean UTF-8 with a stray byte. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long invalid = text.chars().filter(c -> c == '\uFFFD').count();
        return text.chars().filter(c -> c >= 0x80).count() - invalid >= 3 * invalid;
    }

    /** Returns the text, or null if the bytes are not valid in that encoding. */
    static @Nullable String strictly(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    private static @Nullable Charset wideEncoding(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        // With no mark, UTF-16 shows in the zero byte that goes with each digit, space and Latin letter.
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most * 10 > length && most > 8 * Math.min(zeros[0], zeros[1])) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static DecodedText finish(String raw, @Nullable String warning) {
        // DOS editors end a file with Ctrl-Z, and files joined end to end keep a mark in the middle.
        int end = raw.length();
        while (end > 0 && (raw.charAt(end - 1) == 0x1A || raw.charAt(end - 1) == 0)) {
            end--;
        }
        String text = raw.substring(0, end)
                .replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        // Fixed-width exports pad text with zero bytes; a binary file has the other control codes too.
        if (text.indexOf(0) >= 0 && text.chars().anyMatch(c -> (c > 0 && c < '\t') || (c > '\r' && c < 0x1A))) {
            return new DecodedText(text, true, Optional.empty());
        }
        return new DecodedText(composed(text.replace('\0', ' ')), false, Optional.ofNullable(warning));
    }

    private static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
