package org.restiff.fem.refinement;

import java.util.ArrayList;
import java.util.List;
import org.restiff.fem.design.CaseLoads;
import org.restiff.fem.equation.AppliedLoads;
import org.restiff.fem.equation.Equations;

/**
 * Solves all load cases with every bar engaged: one back substitution, one check against the terms,
 * and corrections only for those cases whose error is unknown or may be too large.
 *
 * @param columns the equilibrium of each load case
 * @param bound what is known afterwards
 * @param firstError the largest error that a correction found
 * @param error the largest that the corrections left
 * @param rounds how many further solves it took
 */
public record LinearCases(
    List<Equilibrium> columns, ErrorBound bound, double firstError, double error, int rounds) {
  /** Steps without progress after which the corrections are taken to be rounding. */
  private static final int PATIENCE = 2;

  /**
   * Solves for the loads that the factor carries.
   *
   * @param again whether to {@linkplain org.restiff.cholesky.factor.Factor#solveCarriedAgain solve
   *     as after a small change}
   */
  public static LinearCases solve(
      Equations equations, AppliedLoads applied, ErrorBound bound, boolean again) {
    List<CaseLoads> loadCases = equations.design().loadCases();
    double[][] solutions = new double[loadCases.size()][equations.unknowns().size()];
    if (again) {
      equations.factor().solveCarriedAgain(solutions);
    } else {
      equations.factor().solveCarried(solutions);
    }
    List<IterativeRefinement> all = new ArrayList<>();
    List<IterativeRefinement> open = new ArrayList<>();
    List<ErrorForecast> forecasts = new ArrayList<>(bound.forecasts());
    for (int c = 0; c < solutions.length; c++) {
      CaseLoads loads = loadCases.get(c);
      IterativeRefinement refinement =
          new IterativeRefinement(equations, loads, applied.of(loads), solutions[c]);
      if (!refinement.accept(forecasts.get(c))) {
        refinement.begin(bound.probe());
        open.add(refinement);
      }
      all.add(refinement);
    }
    int rounds = 0;
    for (; !open.isEmpty(); rounds++) {
      open = improve(equations, open, PATIENCE + bound.probe().iterations());
    }
    double firstError = 0;
    double error = 0;
    List<Equilibrium> columns = new ArrayList<>();
    for (int c = 0; c < solutions.length; c++) {
      IterativeRefinement refinement = all.get(c);
      columns.add(refinement.finish());
      if (refinement.iterations() > 0) {
        forecasts.set(c, refinement.forecast());
        firstError = Math.max(firstError, refinement.firstError());
        error = Math.max(error, refinement.lastError());
      }
    }
    return new LinearCases(columns, bound.learned(forecasts), firstError, error, rounds);
  }

  /** Corrects the open cases with one blocked solve, and returns those that are still open. */
  private static List<IterativeRefinement> improve(
      Equations equations, List<IterativeRefinement> open, int patience) {
    double[][] residuals = new double[open.size()][];
    double[][] solved = new double[open.size()][];
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = open.get(i).residual();
      solved[i] = residuals[i].clone();
    }
    equations.factor().solve(solved);
    List<IterativeRefinement> still = new ArrayList<>();
    for (int i = 0; i < residuals.length; i++) {
      if (open.get(i).improve(residuals[i], solved[i], patience)) {
        still.add(open.get(i));
      }
    }
    return still;
  }
}
