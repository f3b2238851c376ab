package org.freeboard.reliability.internal.limitstate;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Arithmetic on points of standard space. No argument is changed. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += (a[j] - b[j]) * (a[j] - b[j]);
        }
        return Math.sqrt(sum);
    }

    public static double[] times(double factor, double[] a) {
        double[] result = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            result[j] = factor * a[j];
        }
        return result;
    }

    /** Returns a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] result = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            result[j] = a[j] + factor * b[j];
        }
        return result;
    }

    public static double[] unit(double[] a) {
        return times(1 / norm(a), a);
    }

    public static double[] axis(int size, int index) {
        double[] result = new double[size];
        result[index] = 1;
        return result;
    }

    /** Adds to an orthonormal basis the part of a vector that the basis lacks, unless that part is negligible. */
    public static void extend(List<double[]> basis, double[] vector) {
        double[] rest = vector;
        for (double[] known : basis) {
            rest = plus(rest, -dot(rest, known), known);
        }
        if (norm(rest) > 1e-4 * norm(vector)) {
            basis.add(unit(rest));
        }
    }

    /** Returns, by index, an orthonormal basis of the plane normal to a unit vector: a Householder reflection. */
    public static IntFunction<double[]> tangents(double[] normal) {
        int largest = 0;
        for (int j = 1; j < normal.length; j++) {
            largest = Math.abs(normal[j]) > Math.abs(normal[largest]) ? j : largest;
        }
        int pivot = largest;
        double[] mirror = unit(plus(normal, Math.signum(normal[pivot]), axis(normal.length, pivot)));
        return k -> {
            int j = k < pivot ? k : k + 1;
            double[] tangent = times(-2 * mirror[j], mirror);
            tangent[j] += 1;
            return tangent;
        };
    }

    /** Returns the indices of the values from the largest in magnitude to the smallest. */
    public static int[] byMagnitude(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(values[j])))
                .mapToInt(j -> j)
                .toArray();
    }
}
