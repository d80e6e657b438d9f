package org.restiff.cholesky.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.restiff.cholesky.option.Execution;
import org.restiff.cholesky.storage.CostModel;
import org.restiff.cholesky.storage.Panels;
import org.restiff.cholesky.threads.WorkerPool;

/**
 * Forward and back substitution, on the whole factor or along paths. Safe for any threads. The
 * result does not depend on how many share a solve.
 */
public final class TriangularSolver {
  /** Which substitutions to do. The result y of a forward one is in the factor's numbering. */
  public enum Phase {
    FORWARD,
    BACKWARD,
    BOTH
  }

  private final Panels panels;
  private final Execution execution;

  /** Kept workspaces, so that work along one path allocates nothing the size of the problem. */
  private final Queue<Substitution> idle = new ConcurrentLinkedQueue<>();

  /** Makes a solver that follows the panels as they change. */
  public TriangularSolver(Panels panels, Execution execution) {
    this.panels = panels;
    this.execution = execution;
  }

  /** Returns a workspace for this thread. One whose user fails is simply not given back. */
  public Substitution borrow() {
    Substitution work = idle.poll();
    return work != null && work.capacity >= panels.size() ? work : new Substitution(panels);
  }

  /** Takes back a workspace whose sparse vector has been used along this path. */
  public void release(Substitution work, BitSet path) {
    work.clear(path);
    idle.add(work);
  }

  /** Solves from each column of {@code from} into that of {@code to}, which may be the same. */
  public void solve(double[][] from, double[][] to, Phase phase) {
    if (from.length >= BlockSolver.FEWEST_COLUMNS) {
      new BlockSolver(panels, execution).solve(from, to, phase);
      return;
    }
    Substitution work = borrow();
    for (int c = 0; c < from.length; c++) {
      double[] y = phase == Phase.BOTH ? work.full() : phase == Phase.FORWARD ? to[c] : from[c];
      if (phase != Phase.BACKWARD) {
        forward(from[c], y);
      }
      if (phase != Phase.FORWARD) {
        backward(y, work.full(), to[c], Map.of(), c);
      }
    }
    idle.add(work);
  }

  /** Solves backward from the carried loads, given the condensed subtrees by their roots. */
  void backward(double[][] carried, double[][] to, Map<Integer, CondensedSubtree> condensed) {
    Substitution work = borrow();
    for (int c = 0; c < carried.length; c++) {
      backward(carried[c], work.full(), to[c], condensed, c);
    }
    idle.add(work);
  }

  private void backward(
      double[] y, double[] ordered, double[] u, Map<Integer, CondensedSubtree> condensed, int c) {
    BackwardPass pass = new BackwardPass(panels, panels.solveOrder().tasks(), y, ordered, u);
    share(panels.stored(), (own, workers) -> pass.work(own, workers, condensed, c));
  }

  /** Solves forward from f, in the caller's numbering, into y, in the factor's. */
  private void forward(double[] f, double[] y) {
    for (int k = 0; k < panels.size(); k++) {
      y[k] = f[panels.unknown(k)];
    }
    share(panels.stored(), new ForwardPass(panels, y)::work);
  }

  /** Solves backward from each y, only as far as some of the caller's unknowns need. */
  public double[][] backwardAt(double[][] ys, int[] unknowns) {
    BitSet path = panels.paths(unknowns);
    List<int[]> tasks = new ArrayList<>();
    long stored = 0;
    for (int p = path.length() - 1; p >= 0; p = path.previousSetBit(p - 1)) {
      tasks.add(new int[] {p});
      stored += panels.get(p).length();
    }
    Substitution work = borrow();
    double[][] u = new double[ys.length][unknowns.length];
    for (int c = 0; c < ys.length; c++) {
      share(stored, new BackwardPass(panels, tasks, ys[c], work.full(), null)::work);
      for (int i = 0; i < unknowns.length; i++) {
        u[c][i] = work.full()[panels.position(unknowns[i])];
      }
    }
    idle.add(work);
    return u;
  }

  /** Returns xᵀK⁻¹x for a sparse x. */
  public double inverseForm(int[] index, double[] value) {
    BitSet path = panels.paths(index);
    Substitution work = forwardAlong(path, index, value);
    double form = work.product(path, work.sparse());
    release(work, path);
    return form;
  }

  /** Adds the forward solve of a sparse vector, whose paths are given, to y. */
  public void addForward(BitSet path, int[] index, double[] value, double[] y) {
    Substitution work = forwardAlong(path, index, value);
    double[] change = work.sparse();
    for (int p = path.nextSetBit(0); p >= 0; p = path.nextSetBit(p + 1)) {
      for (int k = panels.get(p).first(); k < panels.get(p).end(); k++) {
        y[k] += change[k];
      }
    }
    release(work, path);
  }

  private Substitution forwardAlong(BitSet path, int[] index, double[] value) {
    Substitution work = borrow();
    for (int i = 0; i < index.length; i++) {
      work.sparse()[panels.position(index[i])] += value[i];
    }
    work.forward(path);
    return work;
  }

  /** Runs a pass over so many stored values, on as many threads as that repays. */
  void share(long stored, BiConsumer<Substitution, WorkerPool> pass) {
    WorkerPool.run(
        execution,
        (int) (CostModel.toSubstitute(stored) / CostModel.WORTH_THREADS),
        workers -> {
          Substitution work = borrow();
          pass.accept(work, workers);
          idle.add(work);
        });
  }
}
