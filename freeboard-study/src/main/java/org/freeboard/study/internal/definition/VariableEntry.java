package org.freeboard.study.internal.definition;

import java.util.Optional;
import org.freeboard.study.internal.input.Location;

/**
 * A variable of a study. One that is per reach has an entry for each reach.
 *
 * @param group the key under {@code variables}, which is the name unless the variable is per reach
 * @param label what it means in the user's plain words, or an empty string
 * @param description the distribution in words, such as "lognormal, mean 0.35, sd 0.10"
 * @param annual whether it is drawn anew in each year of a design life
 * @param slot the number in the base model that it stands for, if any
 */
public record VariableEntry(
        String name,
        String group,
        String label,
        String unit,
        Marginal marginal,
        String description,
        boolean annual,
        Optional<BaseModel.Slot> slot,
        Location location) {}
