package org.restiff.fem.solver;

import org.restiff.cholesky.factor.Factor;
import org.restiff.cholesky.option.Execution;
import org.restiff.fem.equation.Unknowns;
import org.restiff.fem.refinement.ErrorBound;

/**
 * A factor with what is known about it. The factor and the freedoms change in place and are rolled
 * back; the rest is immutable.
 *
 * @param origin how things stood when it was last factored afresh
 * @param steps how many changes have updated it since then
 * @param waste the estimated nanoseconds that a fresh factor would have saved since then
 * @param peakLoads for each load case, the largest revision of the carried loads; empty for none
 */
@SuppressWarnings("ArrayRecordComponent")
record FactorState(
    Factor factor,
    Unknowns unknowns,
    ErrorBound bound,
    Origin origin,
    long steps,
    double waste,
    double[] peakLoads) {
  /** A modified factor is given up at this relative error. */
  static final double WORST_DEFECT = 1e-2;

  /** Above this relative error watched nodes are taken from a full solve, with its corrections. */
  static final double WATCHED_DEFECT = 1e-7;

  /** How many times better a fresh factor must have been, for another to be worth trying. */
  static final double WORTHWHILE = 10;

  /**
   * What a fresh factor achieved.
   *
   * @param ordered the entries of the factor when it was last ordered
   * @param defect the fresh factor's relative error
   * @param error the largest error left in its solutions
   */
  record Origin(long ordered, double defect, double error) {}

  FactorState copy(Execution execution) {
    return new FactorState(
        factor.copy(execution), unknowns.copy(), bound, origin, steps, waste, peakLoads);
  }

  FactorState with(ErrorBound newBound) {
    return new FactorState(factor, unknowns, newBound, origin, steps, waste, peakLoads);
  }

  /** Returns this after one more update, which has left the carried loads with these peaks. */
  FactorState updated(double[] peaks) {
    return new FactorState(factor, unknowns, bound, origin, steps + 1, waste, peaks);
  }

  /** Returns this for a design that needs only a share of the ordered entries. The rest is fill. */
  FactorState shrunk(double share) {
    Origin smaller = new Origin((long) (share * origin.ordered), origin.defect, origin.error);
    return new FactorState(factor, unknowns, bound, smaller, steps, waste, peakLoads);
  }

  FactorState wasting(double more) {
    return new FactorState(factor, unknowns, bound, origin, steps, waste + more, peakLoads);
  }

  /** Returns this with the error that its first solutions were left with. */
  FactorState achieving(double error) {
    Origin achieved = new Origin(origin.ordered, origin.defect, error);
    return new FactorState(factor, unknowns, bound, achieved, steps, waste, peakLoads);
  }
}
