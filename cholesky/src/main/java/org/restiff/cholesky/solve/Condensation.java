package org.restiff.cholesky.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.restiff.cholesky.storage.Panels;
import org.restiff.cholesky.storage.SolveOrder;
import org.restiff.cholesky.storage.Storage;

/**
 * Solves for a factor's carried loads after each of many changes. A change alters few of the panels
 * in the subtrees, so those are kept {@linkplain CondensedSubtree condensed}. The result depends on
 * the factor as it is, and not on the changes that led to it. Not thread-safe.
 */
public final class Condensation {
  /** Condensing a panel takes as long as a substitution through this many values. */
  private static final long PER_PANEL = 20_000;

  private final Storage storage;
  private final TriangularSolver solver;

  /** The subtrees as they were last condensed, by their roots, and the loads of that time. */
  private Map<Integer, CondensedSubtree> subtrees = Map.of();

  private double[][] carried = {};

  /** Starts without any subtree. From now on, no other may take the storage's altered panels. */
  public Condensation(Storage storage, TriangularSolver solver) {
    this.storage = storage;
    this.solver = solver;
  }

  /** Sets {@code into[c]} to K⁻¹ times carried load c. Many loads are faster in a block. */
  public void solve(double[][] into) {
    if (into.length >= BlockSolver.FEWEST_COLUMNS) {
      solver.solve(storage.carried(), into, TriangularSolver.Phase.BACKWARD);
      return;
    }
    Map<Integer, CondensedSubtree> known = subtrees;
    // Should this fail half-way, the next call starts from nothing.
    subtrees = Map.of();
    subtrees = revised(known);
    solver.backward(carried, into, subtrees);
  }

  private Map<Integer, CondensedSubtree> revised(Map<Integer, CondensedSubtree> known) {
    boolean replaced = carried != storage.carried();
    carried = storage.carried();
    BitSet altered = storage.takeAltered();
    Panels panels = storage.panels();
    SolveOrder order = panels.solveOrder();
    Map<Integer, CondensedSubtree> next = new HashMap<>();
    List<Consumer<Substitution>> revisions = new ArrayList<>();
    long count = replaced ? panels.count() : altered.cardinality();
    for (int task = order.top(); task < order.tasks().size(); task++) {
      int[] members = order.tasks().get(task);
      int root = order.root(task);
      CondensedSubtree old = known.get(root);
      if (old != null && old.fits(members, altered)) {
        next.put(root, old);
        if (replaced || altered.previousSetBit(root) >= members[0]) {
          revisions.add(work -> old.revise(altered::get, replaced, carried, work));
        }
      } else if (members.length > 1) {
        CondensedSubtree fresh = new CondensedSubtree(panels, members);
        next.put(root, fresh);
        revisions.add(work -> fresh.revise(any -> true, true, carried, work));
        count += members.length;
      }
    }
    solver.share(
        PER_PANEL * count,
        (work, workers) -> {
          for (int i = workers.next(); i < revisions.size(); i = workers.next()) {
            revisions.get(i).accept(work);
          }
        });
    return next;
  }
}
