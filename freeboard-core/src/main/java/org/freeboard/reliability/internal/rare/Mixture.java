package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.reliability.internal.designpoint.Hyperplane;
import org.freeboard.reliability.internal.limitstate.Vectors;

/** A weighted sum of normal densities to draw from. The shares need not sum to 1. Instances are immutable. */
public final class Mixture {
    public static final Mixture EMPTY = new Mixture(List.of());

    private record Part(Proposal density, double share) {}

    private final List<Part> parts;
    private final double total;

    private Mixture(List<Part> parts) {
        this.parts = parts;
        this.total = parts.stream().mapToDouble(Part::share).sum();
    }

    /**
     * Returns unit normals on the planes' nearest points, in shares that follow their probabilities but starve none.
     */
    public static Mixture around(List<Hyperplane> planes) {
        double most = planes.stream()
                .mapToDouble(plane -> StandardNormal.tail(plane.distance))
                .max()
                .orElse(1);
        List<Part> parts = new ArrayList<>();
        for (Hyperplane plane : planes) {
            double share = Math.sqrt(StandardNormal.tail(plane.distance) / most) + 0.05 / planes.size();
            parts.add(new Part(Gaussian.round(Vectors.times(plane.distance, plane.outward), 1), share));
        }
        return new Mixture(parts);
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    public Mixture with(Gaussian density, double share) {
        return plus(density, share);
    }

    Mixture plus(Proposal density, double share) {
        List<Part> more = new ArrayList<>(parts);
        more.add(new Part(density, share));
        return new Mixture(more);
    }

    /** Returns a copy with another mixture added, whose parts together take that share. */
    public Mixture with(Mixture other, double share) {
        List<Part> more = new ArrayList<>(parts);
        other.parts.forEach(part -> more.add(new Part(part.density, share * part.share / other.total)));
        return new Mixture(more);
    }

    /** Maps a uniform number and standard normals to a point with this density. */
    double[] from(double uniform, double[] normals) {
        double rest = uniform * total;
        int k = 0;
        while (k < parts.size() - 1 && rest > parts.get(k).share) {
            rest -= parts.get(k++).share;
        }
        return parts.get(k).density.from(Math.min(1, rest / parts.get(k).share), normals);
    }

    /** Returns the standard normal density at a point over this density. */
    double weight(double[] point) {
        double standard = -Vectors.dot(point, point) / 2;
        double sum = 0;
        for (Part part : parts) {
            sum += part.share * part.density.over(point, standard);
        }
        return total / sum;
    }
}
