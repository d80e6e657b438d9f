package org.restiff.fem.solver;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.restiff.cholesky.factor.Factor;
import org.restiff.cholesky.symbolic.Pattern;
import org.restiff.cholesky.term.LowerTriangle;
import org.restiff.fem.design.Design;
import org.restiff.fem.equation.Assembly;
import org.restiff.fem.equation.Equations;
import org.restiff.fem.equation.Unknowns;
import org.restiff.fem.mechanism.NullSpaceProbe;
import org.restiff.fem.recovery.WatchedCase;
import org.restiff.fem.refinement.ErrorBound;
import org.restiff.fem.update.EffortLog;

/**
 * Factors a design afresh.
 *
 * <p>A pivot that is lost in rounding says nothing: a mechanism's can be large, and a sound one's
 * negative. So none is judged here. If any is lost, K + σ diag(K) is factored instead, with σ just
 * above rounding. That is definite, it makes all mechanisms equally soft for the probe, and for a
 * sound structure it is wrong in a few modes only, which conjugate gradients put right.
 */
final class FreshFactor {
  private static final double PIVOT_FLOOR = 0x1p-50;
  private static final double FIRST_SHIFT = 0x1p-48;
  private static final double SHIFT_GROWTH = 16;
  private static final double LAST_SHIFT = 0x1p-20;

  private FreshFactor() {}

  /**
   * Returns the probed factor of a design, without loads.
   *
   * @param old the factor whose order and freedoms to keep, or null to order anew
   */
  static FactorState of(
      Design design, @Nullable FactorState old, Workspace workspace, EffortLog log) {
    IntPredicate wanted = element -> old == null && element < workspace.declaredElements();
    Unknowns unknowns = old == null ? Unknowns.of(design, wanted) : old.unknowns();
    LowerTriangle matrix = Assembly.of(design, unknowns, wanted);
    log.addTime(EffortLog.Phase.FACTOR);
    Pattern pattern =
        old == null
            ? Pattern.analyse(matrix, WatchedCase.needed(design, unknowns, workspace.watched()))
            : old.factor().pattern();
    log.addTime(old == null ? EffortLog.Phase.ORDER : EffortLog.Phase.FACTOR);
    MemoryEstimate.requireRoom(design, pattern, workspace.keptBytes());
    Factor factor = factor(pattern, matrix, workspace);
    NullSpaceProbe probe =
        NullSpaceProbe.of(new Equations(design, workspace.terms(), unknowns, factor));
    log.refactored();
    FactorState.Origin origin =
        new FactorState.Origin(
            old == null ? factor.storedEntries() : old.origin().ordered(), probe.defect(), 0);
    return new FactorState(
        factor, unknowns, ErrorBound.of(design, probe), origin, 0, 0, new double[0]);
  }

  /** Factors a matrix, whose diagonal is raised if a pivot is lost. */
  static Factor factor(Pattern pattern, LowerTriangle matrix, Workspace workspace) {
    for (double shift = FIRST_SHIFT; ; shift *= SHIFT_GROWTH) {
      Factor factor =
          Factor.of(
              pattern, matrix, PIVOT_FLOOR, workspace.settings().execution(), workspace.memory());
      if (factor.raised().isEmpty() || shift > LAST_SHIFT) {
        return factor;
      }
      for (int column = 0; column < matrix.size(); column++) {
        matrix.value()[matrix.start()[column]] *= 1 + shift;
      }
    }
  }
}
