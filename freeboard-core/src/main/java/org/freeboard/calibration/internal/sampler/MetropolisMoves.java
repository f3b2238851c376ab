package org.freeboard.calibration.internal.sampler;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.calibration.internal.fit.Matrices;

/**
 * Moves a population by Metropolis steps, all particles at once so that the runs can be shared out. The core jumps to a
 * fresh draw of the proposal, or walks within one of its components. The other coordinates take a preconditioned
 * Crank-Nicolson step (Cotter and others 2013), whose acceptance does not fall with their number.
 */
final class MetropolisMoves {
    /** The acceptance at which step sizes are aimed. */
    private static final double AIM = 0.3;

    /** Where jumps are accepted less often than this, walks take turns with them. */
    private static final double GOOD_JUMPS = 0.35;

    /** A population counts as renewed once its correlation with where it began is about e to minus this. */
    private static final double RENEWED = 1.1;

    private enum Kind {
        JUMP,
        WALK,
        CRANK_NICOLSON
    }

    private final RandomStream random;
    private double stride = 0.7;
    private double walk = 0.8;
    private double jumps = 1;
    private int turn;
    private boolean frozen;
    private double coreRenewal;
    private double restRenewal;

    MetropolisMoves(RandomStream random) {
        this.random = random;
    }

    /** Stops tuning, so that later steps form a Markov chain. */
    void freeze() {
        frozen = true;
    }

    /** Steps until the population is renewed, or that many times. The potential is raised to the power. */
    void renew(List<Particle> population, Target target, double power, BentMixture proposal, long most) {
        coreRenewal = proposal.core == 0 ? RENEWED : 0;
        restRenewal = proposal.shift.length == 0 ? RENEWED : 0;
        for (int step = 0; step < most && Math.min(coreRenewal, restRenewal) < RENEWED; step++) {
            step(population, target, power, proposal);
        }
    }

    private Kind next(BentMixture proposal) {
        turn++;
        boolean rest = proposal.shift.length > 0;
        if (rest && (proposal.core == 0 || turn % 3 != 0)) {
            return Kind.CRANK_NICOLSON;
        }
        return jumps < GOOD_JUMPS && turn % 2 == 0 ? Kind.WALK : Kind.JUMP;
    }

    /** Offers each particle one move. */
    void step(List<Particle> population, Target target, double power, BentMixture proposal) {
        Kind kind = next(proposal);
        double[][] points = new double[population.size()][];
        double[] corrections = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = population.get(i).v.clone();
            corrections[i] = propose(kind, proposal, points[i]);
        }
        List<Particle> offered = target.evaluate(points);
        List<Integer> passed = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            if (Math.log(random.uniform())
                    < power * (offered.get(i).potential - population.get(i).potential) + corrections[i]) {
                passed.add(i);
            }
        }
        List<Particle> confined =
                target.confine(passed.stream().map(offered::get).toList());
        int accepted = 0;
        for (int k = 0; k < confined.size(); k++) {
            if (confined.get(k).isPossible()) {
                population.set(passed.get(k), confined.get(k));
                accepted++;
            }
        }
        if (!frozen) {
            tune(kind, (double) accepted / points.length);
        }
    }

    /** Moves a point, and returns what the move adds to the logarithm of the acceptance ratio. */
    private double propose(Kind kind, BentMixture proposal, double[] v) {
        if (kind == Kind.JUMP) {
            double before = proposal.coreExcess(v);
            proposal.drawCore(random, v);
            return before - proposal.coreExcess(v);
        }
        if (kind == Kind.WALK) {
            double[] parts = proposal.responsibilities(v);
            int k = random.pick(parts);
            double before = Math.log(parts[k]) - proposal.coreSquare(v) / 2;
            double[] r = proposal.components.get(k).straighten(v);
            Matrices.add(r, walk, random.normals(r.length));
            proposal.components.get(k).place(r, v);
            return Math.log(proposal.responsibilities(v)[k]) - proposal.coreSquare(v) / 2 - before;
        }
        double before = proposal.restExcess(v);
        double kept = Math.sqrt(1 - stride * stride);
        double[] noise = random.normals(proposal.shift.length);
        for (int j = 0; j < noise.length; j++) {
            v[proposal.core + j] =
                    proposal.shift[j] + kept * (v[proposal.core + j] - proposal.shift[j]) + stride * noise[j];
        }
        return before - proposal.restExcess(v);
    }

    private void tune(Kind kind, double acceptance) {
        double change = Math.exp(acceptance - AIM);
        if (kind == Kind.JUMP) {
            jumps = acceptance;
            coreRenewal += acceptance;
        } else if (kind == Kind.WALK) {
            coreRenewal += acceptance * Math.min(1, walk * walk / 2);
            walk *= change;
        } else {
            restRenewal += acceptance * (1 - Math.sqrt(1 - stride * stride));
            stride = Math.min(1, stride * change);
        }
    }
}
