package org.restiff.fem.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.restiff.fem.design.CaseLoads;
import org.restiff.fem.design.Design;
import org.restiff.fem.design.Scope;
import org.restiff.fem.equation.Equations;
import org.restiff.fem.recovery.Lazy;
import org.restiff.fem.recovery.Solution;
import org.restiff.fem.recovery.WatchedCase;
import org.restiff.fem.refinement.Accuracy;
import org.restiff.fem.refinement.Equilibrium;
import org.restiff.fem.refinement.IterativeRefinement;
import org.restiff.fem.refinement.LinearCases;
import org.restiff.fem.result.CaseResult;
import org.restiff.fem.result.Outcome;
import org.restiff.fem.result.Unsettled;
import org.restiff.fem.update.CarriedLoads;
import org.restiff.fem.update.EffortLog;

/** Solves the load cases and combinations of a design that stands, given its factor. */
final class CaseSolver {
  /** A modified factor is given up if corrections leave this error. */
  private static final double WORST_ERROR = 1e-9;

  /**
   * The factor carries an imposed strain as loads, which are huge for a stiff member. Beyond this
   * ratio of stiffnesses their rounding may move the soft ones, however good the factor is.
   */
  private static final double IMPOSED_CONTRAST = 1e7;

  private final Workspace workspace;
  private final Design design;
  private final Scope scope;
  private final EffortLog log;

  CaseSolver(Workspace workspace, Design design, Scope scope, EffortLog log) {
    this.workspace = workspace;
    this.design = design;
    this.scope = scope;
    this.log = log;
  }

  /** Returns the solved state, or null if a modified factor turns out too inaccurate. */
  @Nullable State solve(FactorState factored, boolean fresh) {
    List<String> watched = workspace.watched();
    if (!watched.isEmpty() && needsNoCheck(factored)) {
      List<CaseResult> cases =
          WatchedCase.solve(
              design, factored.unknowns(), factored.factor(), factored.bound().defect(), watched);
      log.addTime(EffortLog.Phase.SOLVE);
      if (cases != null) {
        return state(factored, Solution.watched(design, cases, workspace.checker(), log));
      }
    }
    Equations equations = workspace.equations(design, factored);
    workspace.applied().follow(design);
    boolean again =
        CostModel.favoursCondensing(factored, scope.nodes().length)
            && MemoryEstimate.fits(design, factored.factor(), workspace.keptBytes());
    LinearCases linear = LinearCases.solve(equations, workspace.applied(), factored.bound(), again);
    FactorState now = factored.with(linear.bound());
    double achievable =
        Math.min(Accuracy.DOUBTFUL, FactorState.WORTHWHILE * factored.origin().error());
    double tolerable = Math.max(WORST_ERROR, achievable);
    if (fresh) {
      now = now.achieving(linear.error());
    } else if (linear.error() > tolerable) {
      return null;
    } else if (linear.firstError() > IterativeRefinement.ACCURATE) {
      now = diagnose(now, equations, linear);
    }
    return design.hasOneWayBars()
        ? settle(now, linear.columns())
        : finish(now, Solution.superposing(design, linear.columns()));
  }

  /** Returns whether the factor alone is known to give good displacements. */
  private boolean needsNoCheck(FactorState factored) {
    return !design.hasOneWayBars()
        && !workspace.settings().stability()
        && factored.bound().defect() <= FactorState.WATCHED_DEFECT
        && (design.totals().widestContrast() <= IMPOSED_CONTRAST
            || design.loadCases().stream().noneMatch(CaseLoads::imposes));
  }

  /** Finds out what made corrections necessary: the carried loads, or the factor itself. */
  private FactorState diagnose(FactorState factored, Equations equations, LinearCases linear) {
    if (linear.firstError() > FactorState.WORTHWHILE * factored.bound().probe().defect()) {
      CarriedLoads.replace(equations, workspace.applied());
    }
    boolean worn =
        linear.firstError()
            > Math.min(
                FactorState.WORST_DEFECT, FactorState.WORTHWHILE * factored.origin().defect());
    return factored.wasting(
        worn ? 2 * linear.rounds() * CostModel.substitution(factored.factor()) : 0);
  }

  private State settle(FactorState factored, List<Equilibrium> columns) {
    OneWayCases cases = new OneWayCases(workspace, factored, design, columns, log);
    List<Lazy<Equilibrium>> settled = new ArrayList<>();
    for (int index : design.reported()) {
      Equilibrium found = cases.settle(index);
      if (found == null) {
        String message = cases.explain(index);
        log.addTime(EffortLog.Phase.SOLVE);
        return state(
            null, new Unsettled(design.model().cases().get(index).id(), message, log.effort()));
      }
      settled.add(new Lazy<>(() -> found));
    }
    return finish(factored, settled);
  }

  private State finish(FactorState factored, List<Lazy<Equilibrium>> equilibria) {
    if (!factored.bound().probe().decided()) {
      log.warn("the structure is too ill-conditioned for double precision to check its results");
    }
    log.addTime(EffortLog.Phase.SOLVE);
    return state(
        factored, Solution.of(design, equilibria, workspace.watched(), workspace.checker(), log));
  }

  private State state(@Nullable FactorState factored, Outcome outcome) {
    return new State(design, factored, outcome, workspace.watched());
  }
}
