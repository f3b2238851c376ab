package org.freeboard.study.internal.river;

import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.model.Simulation;

/**
 * A river file with its one run.
 *
 * @param warnings doubts about the file and about the run
 */
public record SimulatedRiver(RiverFile river, Simulation simulation, List<Diagnostic> warnings) {}
