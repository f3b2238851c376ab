package org.freeboard.study.internal.program.template;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.text.TextDecoder;

/**
 * An input file with fields in it. Everything outside the fields keeps its bytes, whatever its code page and line ends,
 * since a program that counts columns is thrown by any change.
 */
public final class Template {
    /** UTF-8's byte-order mark, read byte by byte. Editors add it, and programs take it for part of the first number. */
    private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";

    private static final String ESCAPE = "Write $${ where the program itself needs ${.";

    private final Charset charset;
    private final List<String> texts = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();

    public Template(Path file, byte[] bytes, Collection<String> names, InputErrors errors) {
        charset = charset(bytes);
        if (!charset.equals(StandardCharsets.ISO_8859_1)) {
            errors.warn(
                    Location.of(file),
                    "the template is in UTF-16, and the program's input will be too",
                    "Few programs read that; unless this one does, save the template as UTF-8.");
        }
        String text = new String(bytes, charset);
        StringBuilder plain = new StringBuilder();
        int line = 1;
        int at = text.startsWith(UTF8_MARK) ? UTF8_MARK.length() : 0;
        while (at < text.length() && !errors.isFull()) {
            if (text.startsWith("$${", at)) {
                plain.append("${");
                at += 3;
            } else if (text.startsWith("${", at)) {
                int end = at;
                while (end < text.length() && "}\r\n".indexOf(text.charAt(end)) < 0) {
                    end++;
                }
                Location location = Location.of(file, line);
                if (!text.startsWith("}", end)) {
                    errors.error(location, "a ${ is not closed on its line", "Add the }. " + ESCAPE);
                    at = end;
                    continue;
                }
                field(readable(text.substring(at + 2, end)), location, names, errors)
                        .ifPresent(field -> {
                            fields.add(field);
                            texts.add(plain.toString());
                        });
                plain.setLength(0);
                at = end + 1;
            } else {
                char next = text.charAt(at++);
                line += next == '\n' || (next == '\r' && !text.startsWith("\n", at)) ? 1 : 0;
                plain.append(next);
            }
        }
        texts.add(plain.toString());
    }

    public List<Field> fields() {
        return fields;
    }

    /** Returns the file's content, taking one text for each of its fields. */
    public byte[] fill(Iterator<String> values) {
        StringBuilder filled = new StringBuilder(texts.get(0));
        for (String text : texts.subList(1, texts.size())) {
            filled.append(values.next()).append(text);
        }
        return filled.toString().getBytes(charset);
    }

    private static Optional<Field> field(
            String inner, Location location, Collection<String> names, InputErrors errors) {
        int colon = inner.indexOf(':', inner.lastIndexOf(']') + 1);
        String name = (colon < 0 ? inner : inner.substring(0, colon)).strip();
        String source = "${" + inner + "}";
        if (!names.contains(name)) {
            errors.error(
                    location,
                    quote(source) + " names no variable or constant",
                    Suggestions.remedy(name, names) + " " + ESCAPE);
            return Optional.empty();
        }
        Optional<FieldFormat> format = colon < 0
                ? Optional.of(FieldFormat.FREE)
                : FieldFormat.parse(inner.substring(colon + 1).strip());
        if (format.isEmpty()) {
            errors.error(
                    location,
                    quote(source) + " has a format that cannot be used",
                    "Give a width such as 10, or F10.3, E12.4, D12.4 or I5, with fewer decimals than columns.");
        }
        return format.map(known -> new Field(name, known, source, location));
    }

    private String readable(String raw) {
        return charset.equals(StandardCharsets.ISO_8859_1)
                ? TextDecoder.decode(raw.getBytes(charset)).text()
                : Normalizer.normalize(raw, Normalizer.Form.NFC);
    }

    /** Latin-1 maps each byte to one character and back. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 2 || bytes.length % 2 != 0) {
            return StandardCharsets.ISO_8859_1;
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.ISO_8859_1;
    }
}
