package org.freeboard.study.internal.reader;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.river.RiverFile;
import org.freeboard.study.internal.river.RiverKeys;
import org.freeboard.study.internal.river.q2k.Q2kFile;
import org.freeboard.study.internal.river.reader.RiverReader;
import org.freeboard.study.internal.yaml.Yaml;
import org.freeboard.study.internal.yaml.YamlNode;

/**
 * A study or a river that has no mistakes.
 *
 * @param contents what it holds, such as "a study of 5 variables, 1 output and 2 failures"
 * @param study nothing for a river
 */
public record FileCheck(String contents, List<Diagnostic> warnings, Optional<Study> study) {
    /**
     * Reads a study or a river, whichever the file is, and runs nothing.
     *
     * @throws InputException with every mistake found
     */
    public static FileCheck of(Path file, Sources sources) {
        return isRiver(file, sources) ? river(file, sources) : study(file, sources);
    }

    /** Returns whether a file is a river's rather than a study's, or throws if it is not YAML. */
    public static boolean isRiver(Path file, Sources sources) {
        if (Q2kFile.isMeant(file, Location.of(file), sources)) {
            return true;
        }
        YamlNode root = Yaml.read(file, sources, new InputErrors());
        if (!root.isMap()) {
            return false;
        }
        // Counting keys still tells them apart when the one key that each must have is misspelt.
        return RiverKeys.RIVER.stream().filter(root::has).count()
                > StudyReader.KEYS.stream().filter(root::has).count();
    }

    private static FileCheck study(Path file, Sources sources) {
        StudyFile read = StudyReader.read(file, sources);
        Study study = read.study();
        List<String> parts = List.of(
                count(study.inputs().variables().size(), "variable", "variables"),
                count(
                        study.equations().outputs().size()
                                + study.base().outputs().size(),
                        "output",
                        "outputs"),
                count(study.equations().failures().size(), "failure", "failures"));
        return new FileCheck("a study of " + Wording.list(parts), read.warnings(), Optional.of(study));
    }

    private static FileCheck river(Path file, Sources sources) {
        InputErrors errors = new InputErrors();
        RiverFile river = RiverReader.read(file, sources, errors);
        return new FileCheck(
                "a river of " + count(river.network().reaches().size(), "reach", "reaches") + " and "
                        + count(river.network().elements(), "element", "elements"),
                errors.diagnostics(),
                Optional.empty());
    }

    private static String count(int count, String one, String several) {
        return Wording.count(count) + " " + (count == 1 ? one : several);
    }
}
