package org.freeboard.study.internal.yaml;

import java.nio.file.Path;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.text.DecodedText;
import org.freeboard.study.internal.text.TextDecoder;

/** Reads a YAML file. Broken syntax is thrown at once; all other mistakes go to the collector that is given. */
public final class Yaml {
    private Yaml() {}

    /** Returns the top of a file that the user named. */
    public static YamlNode read(Path file, Sources sources, InputErrors errors) {
        return read(file, Location.of(file), sources, errors);
    }

    /** Returns the top of a file that another file names at that place. */
    public static YamlNode read(Path file, Location namedAt, Sources sources, InputErrors errors) {
        DecodedText decoded = TextDecoder.decode(sources.read(file, Limits.YAML_BYTES, namedAt));
        if (decoded.binary()) {
            throw new InputException(
                    Location.of(file), "this is not a text file", "Save it as plain text, from a text editor.");
        }
        decoded.warning().ifPresent(warning -> errors.suspect(Location.of(file), warning));
        return parse(decoded.text(), file, errors);
    }

    /** Returns the top of a text, whose mistakes are reported as that file's. */
    public static YamlNode parse(String text, Path file, InputErrors errors) {
        Raw top = new TreeBuilder(withPlainSpaces(text), file, errors).build();
        return new YamlNode(top, top.line(), "", "the file", file, errors);
    }

    /** Undoes the no-break and zero-width spaces that come with text pasted from a document. */
    private static String withPlainSpaces(String text) {
        return text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('\u3000', ' ')
                .replace("\u200b", "")
                .replace("\ufeff", "");
    }
}
