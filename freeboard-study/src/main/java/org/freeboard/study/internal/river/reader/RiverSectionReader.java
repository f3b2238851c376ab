package org.freeboard.study.internal.river.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.List;
import java.util.Optional;
import org.freeboard.river.internal.model.GridCheck;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.river.RiverBase;
import org.freeboard.study.internal.river.RiverFile;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads what a study says about its river. */
public final class RiverSectionReader {
    /** The keys at the top of a study that are read here. */
    public static final List<String> KEYS = List.of("river", "profile");

    /** The keys of a variable that {@link #bind} reads. */
    public static final List<String> VARIABLE_KEYS = List.of("parameter", "per", "reaches", "correlation", "as");

    private RiverSectionReader() {}

    /** Returns the study's river, {@link BaseModel#NONE} if it has none, or nothing if a mistake was recorded. */
    public static Optional<BaseModel> read(YamlMap study, Sources sources) {
        Optional<YamlNode> node = study.get("river");
        if (node.isEmpty()) {
            study.get("profile")
                    .ifPresent(profile -> profile.error("the study has a profile but no river", "Add 'river: FILE'."));
            return Optional.of(BaseModel.NONE);
        }
        return node.get()
                .path()
                .flatMap(file -> RiverReader.read(
                        file, node.get().location(), sources, node.get().errors()))
                .map(river -> {
                    GridCheck.of(river.network())
                            .ifPresent(doubt -> node.get().warn(doubt.message().replaceFirst("^The", "the"), ""));
                    return new RiverBase(river, study.get("profile").map(profile -> quantities(profile, river)));
                });
    }

    /** Reads the keys that tie a variable to the study's river, or records a mistake and returns nothing. */
    public static Optional<BaseModel.Binding> bind(BaseModel base, String name, YamlMap variable) {
        if (base instanceof RiverBase river) {
            return new VariableBinder(river.riverParameters(), name, variable).bind();
        }
        variable.node()
                .error(
                        quote(name) + " stands for a number in a river, but the study has no river",
                        "Add 'river: FILE'.");
        return Optional.empty();
    }

    private static List<Quantity> quantities(YamlNode profile, RiverFile river) {
        List<String> keys =
                Quantity.all(river.network()).stream().map(Quantity::key).toList();
        return profile.list().stream()
                .flatMap(item -> item.choice(keys).stream())
                .distinct()
                .flatMap(key -> Quantity.named(river.network(), key).stream())
                .toList();
    }
}
