package org.restiff.fem.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.restiff.cholesky.factor.Factor;
import org.restiff.fem.design.Design;
import org.restiff.fem.design.Scope;
import org.restiff.fem.equation.Assembly;
import org.restiff.fem.mechanism.Mechanisms;
import org.restiff.fem.mechanism.NullSpaceProbe;
import org.restiff.fem.option.Method;
import org.restiff.fem.refinement.ErrorBound;
import org.restiff.fem.update.CarriedLoads;
import org.restiff.fem.update.EffortLog;
import org.restiff.fem.update.FactorUpdate;

/**
 * Reaches the factor of one design by the cheaper route, and decides whether the design stands. The
 * caller holds a checkpoint of the old factor, and rolls back as it sees fit.
 */
final class Analysis {
  /** The share of lost stiffness that keeps a factor definite while a mechanism is looked for. */
  private static final double REMAINDER = 1e-6;

  /** Up to this ratio of stiffnesses a probe's motion shows every mechanism. */
  private static final double PLAIN_CONTRAST = 1e6;

  private final Workspace workspace;
  private final Design design;
  private final Scope scope;
  private final EffortLog log;
  private final Mechanisms mechanisms;

  Analysis(Workspace workspace, Design design, Scope scope, EffortLog log) {
    this.workspace = workspace;
    this.design = design;
    this.scope = scope;
    this.log = log;
    mechanisms = new Mechanisms(design, scope);
  }

  /** Analyses the design from nothing. */
  State fromScratch() {
    return afresh(null);
  }

  /**
   * Analyses the design from the factor of the one before it.
   *
   * @param lasting whether the result is meant to be kept, so that upkeep of the factor can pay
   */
  State from(Design before, FactorState last, boolean lasting) {
    FactorState old = scope.renumbered() ? last.shrunk(CostModel.survivors(before, design)) : last;
    Method method = workspace.settings().method();
    Factor factor = old.factor();
    for (int node : scope.nodes()) {
      old.unknowns().include(node, design.joint(node).live());
    }
    boolean choice =
        method == Method.AUTO && MemoryEstimate.fits(design, factor, workspace.keptBytes());
    boolean outgrown = CostModel.outgrows(before, design, factor);
    boolean due =
        CostModel.isOverdue(design, old) || (scope.renumbered() && CostModel.isBloated(old));
    if (method == Method.REFACTOR || (choice && lasting && due)) {
      log.addTime(EffortLog.Phase.FACTOR);
      return afresh(outgrown ? null : old);
    }
    double[] diagonal = new double[old.unknowns().size() - factor.size()];
    if (diagonal.length > 0) {
      Arrays.fill(diagonal, Assembly.DETACHED);
      factor.append(diagonal);
    }
    FactorUpdate update =
        new FactorUpdate(before, design, scope, old.unknowns(), old.bound().reference());
    if (choice && CostModel.favoursRefactoring(design, factor, update, outgrown)) {
      log.addTime(EffortLog.Phase.FACTOR);
      return afresh(outgrown ? null : old);
    }
    return update(before, old, update);
  }

  private State update(Design before, FactorState old, FactorUpdate update) {
    log.count(update.updates(), update.downdates());
    double loss = revise(old.factor(), update);
    if (loss == Double.POSITIVE_INFINITY) {
      boolean softened = update.apply(old.factor(), REMAINDER) < Double.POSITIVE_INFINITY;
      double[] motion =
          softened ? NullSpaceProbe.of(workspace.equations(design, old)).motion() : null;
      return motion == null ? giveUp(old) : refuse(old, motion, EffortLog.Phase.UPDATE);
    }
    ErrorBound bound = old.bound().charged(loss);
    // Watching needs a low bound. Where the factor is probably better than its bound, a probe that
    // shows this is cheaper than full solves.
    boolean overstated =
        !workspace.watched().isEmpty()
            && bound.defect() > FactorState.WATCHED_DEFECT
            && FactorState.WORTHWHILE * bound.probe().defect() < FactorState.WATCHED_DEFECT;
    // The bound compares each element with its number in the last probed design.
    if (overstated || scope.renumbered() || bound.needsProbe(loss)) {
      NullSpaceProbe probe = NullSpaceProbe.of(workspace.equations(design, old));
      if (probe.motion() != null) {
        return refuse(old, probe.motion(), EffortLog.Phase.UPDATE);
      }
      double tolerable =
          Math.max(FactorState.WORST_DEFECT, FactorState.WORTHWHILE * old.origin().defect());
      if (!(probe.decided() && probe.defect() <= tolerable)) {
        return giveUp(old);
      }
      bound = ErrorBound.of(design, probe);
    }
    if (mechanisms.any()) {
      return refuse(null, EffortLog.Phase.UPDATE);
    }
    if (!design.loadCases().equals(before.loadCases())) {
      bound = bound.forgetLoads(design);
    }
    double[] peaks =
        CarriedLoads.isLocal(before, design, scope.nodes())
            ? CarriedLoads.revise(
                old.factor(), old.unknowns(), before, design, scope.nodes(), old.peakLoads())
            : null;
    if (peaks == null) {
      peaks = new double[0];
      CarriedLoads.replace(workspace.equations(design, old), workspace.applied());
    }
    log.addTime(EffortLog.Phase.UPDATE);
    return solve(old.with(bound).updated(peaks).wasting(CostModel.fill(old)), false);
  }

  /** Applies an update exactly, whole or not at all, and returns its loss. */
  private static double revise(Factor factor, FactorUpdate update) {
    double loss = Double.POSITIVE_INFINITY;
    factor.attempt();
    try {
      loss = update.apply(factor, 0);
      return loss;
    } finally {
      if (loss < Double.POSITIVE_INFINITY) {
        factor.commit();
      } else {
        factor.rollback();
      }
    }
  }

  /** Gives up a modified factor that has lost too many digits. */
  private State giveUp(FactorState old) {
    log.addTime(EffortLog.Phase.UPDATE);
    if (workspace.settings().method() == Method.UPDATE) {
      log.warn("the stiffness was factored again, because updating it lost too much accuracy");
    }
    return afresh(old);
  }

  private State afresh(@Nullable FactorState old) {
    FactorState ordered = old == null || CostModel.isSpoiled(old) ? null : old;
    FactorState factored = FreshFactor.of(design, ordered, workspace, log);
    NullSpaceProbe probe = factored.bound().probe();
    if (probe.motion() != null) {
      return refuse(factored, probe.motion(), EffortLog.Phase.FACTOR);
    }
    boolean doubtful = !probe.decided() || probe.defect() > FactorState.WORST_DEFECT;
    double[] motion = doubtful ? geometricMotion(factored) : null;
    if (motion != null || mechanisms.any()) {
      return refuse(motion, EffortLog.Phase.FACTOR);
    }
    log.addTime(EffortLog.Phase.FACTOR);
    CarriedLoads.replace(workspace.equations(design, factored), workspace.applied());
    return solve(factored, true);
  }

  /** Probes with all terms equally stiff: mechanisms depend on geometry alone. */
  private double @Nullable [] geometricMotion(FactorState factored) {
    return FreshFactor.of(design.equalised(), factored, workspace, log).bound().probe().motion();
  }

  /** Refuses the design for a motion, in which stiffnesses far apart may have hidden others. */
  private State refuse(FactorState factored, double[] motion, EffortLog.Phase phase) {
    double[] complete = design.contrast() > PLAIN_CONTRAST ? geometricMotion(factored) : null;
    return refuse(complete == null ? motion : complete, phase);
  }

  private State refuse(double @Nullable [] motion, EffortLog.Phase phase) {
    mechanisms.add(motion);
    log.addTime(phase);
    return new State(design, null, mechanisms.describe(log.effort()), workspace.watched());
  }

  private State solve(FactorState factored, boolean fresh) {
    State solved = new CaseSolver(workspace, design, scope, log).solve(factored, fresh);
    return solved == null ? giveUp(factored) : solved;
  }
}
