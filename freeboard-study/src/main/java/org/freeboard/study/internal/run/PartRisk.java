package org.freeboard.study.internal.run;

import java.util.OptionalDouble;
import org.freeboard.reliability.Risk;

/**
 * One method's risk of a part of a failure that is joined by {@code and} or {@code or}.
 *
 * @param failure the name of the whole failure
 * @param condition the part as it is written
 * @param depth 0 for a part of the whole, 1 for a part of such a part, and so on
 * @param own the risk that the part holds, whatever the others do
 * @param share the fraction of the whole risk in which this part is among the causes
 */
public record PartRisk(String failure, String condition, int depth, Risk own, OptionalDouble share) {}
