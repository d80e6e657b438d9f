package org.restiff.fem.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.restiff.fem.solver.Structures.AREA;
import static org.restiff.fem.solver.Structures.bar;
import static org.restiff.fem.solver.Structures.bits;
import static org.restiff.fem.solver.Structures.grid;
import static org.restiff.fem.solver.Structures.outcome;
import static org.restiff.fem.solver.Structures.result;
import static org.restiff.fem.solver.Structures.solved;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.restiff.fem.model.Change;
import org.restiff.fem.option.Method;
import org.restiff.fem.option.Settings;
import org.restiff.fem.result.CaseResult;
import org.restiff.fem.result.Outcome;

/** Steps of a design that is large enough to be solved with condensed subtrees. */
class LargeStepTest {
  @Test
  void agreeWithAFreshAnalysisWhateverWasTriedInBetween() {
    Solver tried = new Solver(grid(100), Settings.defaults().withMethod(Method.UPDATE));
    assertTrue(tried.factorEntries() >= 2 * CostModel.ENTRIES_PER_CONDENSED_NODE);
    for (int step = 1; step < CostModel.STEPS_BEFORE_CONDENSING; step++) {
      solved(tried.apply(Change.resize("" + 700 * step, 2 * AREA)));
    }
    Solver direct = tried.fork(tried.settings());
    List<Change> changes =
        List.of(
            Change.remove("20000"),
            Change.resize("9000", 1e6 * AREA),
            Change.add(bar("brace", "10,10", "30,40")),
            Change.resize("300", AREA / 100));

    for (Change change : changes) {
      solved(tried.preview(Change.add(bar("other", "80,20", "60,90"))));
      solved(tried.apply(Change.resize("15000", 3 * AREA)));
      tried.undo();
      Outcome outcome = tried.apply(change);
      assertFalse(solved(outcome).effort().refactored());
      assertEquals(bits(direct.apply(change)), bits(outcome));
    }

    CaseResult found = result(tried.outcome());
    CaseResult fresh = result(outcome(tried.design().model()));
    double tolerance = 1e-9 * Math.abs(fresh.maxAxial());
    fresh.axial().forEach((id, force) -> assertEquals(force, found.axial().get(id), tolerance, id));
  }
}
