package org.freeboard.report.internal.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.freeboard.report.internal.document.Chart.Layer;
import org.freeboard.report.internal.document.Chart.Mark;

/** Gives each series a pen. An interval with a name of its own takes the pen of the estimate that it belongs to. */
final class SeriesPens {
    private final List<Layer> layers;
    private final List<String> owners = new ArrayList<>();

    SeriesPens(List<Layer> layers) {
        this.layers = layers;
        for (Layer layer : layers) {
            if (isEstimate(layer) && !owners.contains(layer.series())) {
                owners.add(layer.series());
            }
        }
    }

    Pen of(Layer layer) {
        String owner = owners.contains(layer.series()) ? layer.series() : owner(layer);
        if (!owners.contains(owner)) {
            owners.add(owner);
        }
        return new Pen(owners.indexOf(owner));
    }

    /** Returns the estimate named in an interval's name, or else the nearest after it, or else before it. */
    private String owner(Layer interval) {
        int place = layers.indexOf(interval);
        List<Layer> estimates = layers.stream().filter(SeriesPens::isEstimate).toList();
        return estimates.stream()
                .filter(layer -> !layer.series().isEmpty() && interval.series().contains(layer.series()))
                .max(Comparator.comparingInt(layer -> layer.series().length()))
                .or(() -> layers.stream()
                        .skip(place)
                        .filter(SeriesPens::isEstimate)
                        .findFirst())
                .or(() -> estimates.stream().reduce((first, second) -> second))
                .orElse(interval)
                .series();
    }

    private static boolean isEstimate(Layer layer) {
        return layer.mark() != Mark.BAND && layer.mark() != Mark.ERROR_BARS && layer.mark() != Mark.OBSERVATIONS;
    }
}
