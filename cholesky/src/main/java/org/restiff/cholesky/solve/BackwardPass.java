package org.restiff.cholesky.solve;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.restiff.cholesky.storage.Panel;
import org.restiff.cholesky.storage.Panels;
import org.restiff.cholesky.threads.WorkerPool;

/**
 * One back substitution, on the whole factor or along paths. A panel takes its furthest rows first,
 * and needs its parent's unknowns last, so threads share even a chain of panels.
 */
final class BackwardPass {
  private final Panels panels;
  private final List<int[]> tasks;
  private final double[] y;
  private final double[] ordered;
  private final double @Nullable [] u;

  /** Whether each of the panels above the subtrees is solved. All its ancestors then are too. */
  private final AtomicIntegerArray solved;

  /**
   * Prepares to solve from y into {@code ordered}, both in the factor's numbering. They may be one.
   *
   * @param tasks single panels and whole subtrees, ascending, each after the one above it
   * @param u takes the solution in the caller's numbering too, if given
   */
  BackwardPass(
      Panels panels, List<int[]> tasks, double[] y, double[] ordered, double @Nullable [] u) {
    this.panels = panels;
    this.y = y;
    this.ordered = ordered;
    this.u = u;
    this.tasks = tasks;
    solved = new AtomicIntegerArray(panels.count());
  }

  /** Takes tasks until none is left. */
  void work(Substitution work, WorkerPool workers) {
    work(work, workers, Map.of(), 0);
  }

  /** Does the same where y is a carried load, and some subtrees, by their roots, are condensed. */
  void work(
      Substitution work, WorkerPool workers, Map<Integer, CondensedSubtree> condensed, int load) {
    IntConsumer await =
        row -> {
          for (int times = 0; solved.get(panels.panelOf(row)) == 0; times++) {
            workers.pause(times);
          }
        };
    for (int task = workers.next(); task < tasks.size(); task = workers.next()) {
      int[] members = tasks.get(task);
      int root = members[members.length - 1];
      work.backward(panels.get(root), y, ordered, await);
      solved.setRelease(root, 1);
      renumber(panels.get(root).first(), panels.get(root).width());
      descend(members, condensed.get(root), load, work);
    }
  }

  private void descend(
      int[] members, @Nullable CondensedSubtree subtree, int load, Substitution work) {
    double[] sums = new double[CondensedSubtree.WIDEST];
    if (subtree != null) {
      subtree.touch();
    }
    for (int i = 0; i < members.length - 1; i++) {
      if (subtree != null && subtree.width(i) > 0) {
        subtree.recover(i, load, ordered, sums);
        renumber(subtree.first(i), subtree.width(i));
      } else {
        Panel panel = panels.get(members[members.length - 2 - i]);
        work.backward(panel, y, ordered, row -> {});
        renumber(panel.first(), panel.width());
      }
    }
  }

  private void renumber(int first, int count) {
    for (int k = first; u != null && k < first + count; k++) {
      u[panels.unknown(k)] = ordered[k];
    }
  }
}
