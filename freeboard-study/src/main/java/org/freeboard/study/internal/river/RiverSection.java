package org.freeboard.study.internal.river;

import java.util.List;
import java.util.Optional;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.yaml.YamlMap;

/** Reads what a study says about its river. */
public final class RiverSection {
    /** The keys at the top of a study that are read here. */
    public static final List<String> KEYS = List.of("river");

    /** The keys of a variable that {@link BaseModel#bind} reads. */
    public static final List<String> VARIABLE_KEYS = List.of("parameter", "per", "correlation");

    private RiverSection() {}

    /** Returns the study's river, {@link BaseModel#NONE} if it has none, or nothing if a mistake was recorded. */
    public static Optional<BaseModel> read(YamlMap study, Sources sources) {
        if (!study.has("river")) {
            return Optional.of(BaseModel.NONE);
        }
        study.get("river").orElseThrow().error("this build cannot put a river in a study", "");
        return Optional.empty();
    }
}
