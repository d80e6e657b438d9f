package org.restiff.cholesky.solve;

import static org.restiff.cholesky.kernel.Kernels.CHOSEN;
import static org.restiff.cholesky.kernel.Strips.HEIGHT;
import static org.restiff.cholesky.solve.BlockSubstitution.ROWS_IN_CACHE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.restiff.cholesky.kernel.Combination;
import org.restiff.cholesky.kernel.Prefetch;
import org.restiff.cholesky.kernel.Strips;
import org.restiff.cholesky.option.Execution;
import org.restiff.cholesky.storage.CostModel;
import org.restiff.cholesky.storage.Panel;
import org.restiff.cholesky.storage.Panels;
import org.restiff.cholesky.term.Term;
import org.restiff.cholesky.threads.WorkerPool;

/**
 * A factor prepared for very many solves with sparse right-hand sides: Gᵀ in partitioned inverse
 * form.
 *
 * <p>Off their paths the forward solve is zero, so a panel's unknowns J follow from its other rows
 * R alone: u(J) = U u(R), with U = −G(J, J)⁻ᵀ G(R, J)ᵀ, as in static condensation. Keeping each U
 * turns the back substitution into plain products, about half as fast again. It takes about the
 * time of a factorization and up to its memory, which a few hundred solves repay.
 *
 * <p>Safe for any threads, and valid until the factor changes.
 */
public final class PartitionedInverse {
  private static final int LANES = 32;

  private final BlockSolver solver;
  private final Panels panels;

  /**
   * Each panel's U in 8 × 8 tiles, column by column, in the order in which it is read: for each
   * stretch of the rows R that stays in the cache, a row of tiles for each eight unknowns J.
   */
  private final double[][] recovery;

  /** Where each of the rows R begins within such a row of tiles, from its {@link #origin}. */
  private final int[] entryAt;

  /** Prepares a factor as it now is, on its threads. */
  public PartitionedInverse(Panels panels, Execution execution) {
    this.solver = new BlockSolver(panels, execution);
    this.panels = panels;
    this.recovery = new double[panels.count()][];
    int tallest = 0;
    for (int p = 0; p < panels.count(); p++) {
      tallest = Math.max(tallest, panels.get(p).height());
    }
    this.entryAt = new int[tallest];
    Arrays.setAll(entryAt, k -> Strips.rowOffset(HEIGHT, k));
    WorkerPool.run(
        execution,
        (int) (panels.factorCost() / (4 * CostModel.WORTH_THREADS)),
        workers -> {
          BlockSubstitution work = new BlockSubstitution(LANES);
          double[] block = new double[Panel.MAX_WIDTH * LANES];
          for (int p = workers.next(); p < recovery.length; p = workers.next()) {
            recovery[p] = invert(panels.get(p), work, block);
          }
        });
  }

  /**
   * Does what {@link BlockSolver#solveSparse} does. A lane's result does not depend on the others.
   */
  public void solveBlock(List<Term> terms, int width, double[] into) {
    int[] rowAt = new int[entryAt.length];
    double[] sums = new double[Panel.MAX_WIDTH * width];
    BlockSubstitution work = new BlockSubstitution(width);
    BitSet path = solver.forwardSparse(terms, width, into, work);
    for (int p = panels.count() - 1; p >= 0; p--) {
      if (path.get(p)) {
        solver.select(work, p);
        work.backward(into, panels.get(p).width());
      }
      recover(p, path.get(p), width, into, rowAt, sums);
    }
  }

  private double[] invert(Panel panel, BlockSubstitution work, double[] block) {
    int width = panel.width();
    int below = panel.height() - width;
    double[] u = new double[lengthOf(panel, below)];
    work.select(panel, i -> i);
    for (int k0 = 0; k0 < below; k0 += LANES) {
      int count = Math.min(LANES, below - k0);
      for (int c = 0; c < width; c++) {
        double scale = -1 / panel.pivot(c);
        for (int lane = 0; lane < LANES; lane++) {
          block[c * LANES + lane] =
              lane < count ? scale * panel.values()[panel.at(width + k0 + lane, c)] : 0;
        }
      }
      work.backward(block, width);
      for (int c = 0; c < width; c++) {
        int at = origin(panel, k0 - k0 % ROWS_IN_CACHE, c & -HEIGHT) + HEIGHT * (c & 7);
        for (int lane = 0; lane < count; lane++) {
          u[at + entryAt[k0 + lane]] = block[c * LANES + lane];
        }
      }
    }
    return u;
  }

  /** Sets a panel's unknowns to U u(R), or adds that to what its own load has put there. */
  private void recover(
      int p, boolean loaded, int lanes, double[] block, int[] rowAt, double[] sums) {
    Panel panel = panels.get(p);
    int width = panel.width();
    int below = panel.height() - width;
    for (int k = 0; k < below; k++) {
      rowAt[k] = lanes * panels.unknown(panel.rows()[width + k]);
    }
    double[] u = recovery[p];
    Prefetch.pages(u, 0, u.length);
    Combination product = new Combination(u, entryAt, HEIGHT, block, rowAt, lanes, sums);
    Arrays.fill(sums, 0, ((width + 3) & -4) * lanes, 0);
    for (int k0 = 0; k0 < below; k0 += ROWS_IN_CACHE) {
      int k1 = Math.min(below, k0 + ROWS_IN_CACHE);
      Prefetch.range(u, lengthOf(panel, k0), lengthOf(panel, k1));
      for (int c = 0; c < width; c += HEIGHT) {
        CHOSEN.combine(
            product, origin(panel, k0, c), width - c > 4 ? HEIGHT : 4, k0, k1, c * lanes);
      }
    }
    for (int c = 0; c < width; c++) {
      int row = lanes * panels.unknown(panel.first() + c);
      if (loaded) {
        CHOSEN.blend(1, sums, c * lanes, 1, block, row, lanes);
      } else {
        System.arraycopy(sums, c * lanes, block, row, lanes);
      }
    }
  }

  /** Returns the length of a panel's U for so many of its rows R. */
  private static int lengthOf(Panel panel, int rows) {
    return Strips.count(panel.width()) * Strips.count(rows) * HEIGHT * HEIGHT;
  }

  /** Returns the origin of the tiles for the stretch that begins at k0, and the unknowns at c. */
  private static int origin(Panel panel, int k0, int c) {
    int rows = Math.min(ROWS_IN_CACHE, HEIGHT * Strips.count(panel.height() - panel.width() - k0));
    return lengthOf(panel, k0) + c * rows - HEIGHT * k0;
  }
}
