package org.restiff.cholesky.solve;

import static org.restiff.cholesky.kernel.Kernels.CHOSEN;
import static org.restiff.cholesky.kernel.Strips.HEIGHT;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.restiff.cholesky.kernel.Combination;
import org.restiff.cholesky.kernel.Prefetch;
import org.restiff.cholesky.kernel.Strips;
import org.restiff.cholesky.storage.Panel;

/**
 * Substitution with a block of right-hand sides, a panel at a time. The block has a row for each
 * unknown and a lane for each right-hand side, so each entry of G is read once for all of them.
 * Forward solves G z = f, and backward D⁻¹Gᵀ u = z.
 */
final class BlockSubstitution {
  /** Rows of the block that meet all of a panel's columns while in the first-level cache. */
  static final int ROWS_IN_CACHE = 64;

  private final int lanes;
  private final double[] sums;
  private final int[] columnAt = new int[Panel.MAX_WIDTH];

  /** The solved rows of a panel, by groups of eight lanes, and the first lane of each group. */
  private final double[] packed;

  private final int[] groups;
  private final double[] tile = new double[2 * HEIGHT * HEIGHT];
  private int[] entryAt = {};
  private int[] rowAt = {};
  private Panel panel = new Panel(0, 0, entryAt, Panel.NO_VALUES);

  BlockSubstitution(int lanes) {
    this.lanes = lanes;
    this.sums = new double[(Panel.MAX_WIDTH + 4) * lanes];
    this.packed = new double[Panel.MAX_WIDTH * (lanes + HEIGHT)];
    this.groups = new int[lanes / HEIGHT];
    Arrays.setAll(columnAt, c -> HEIGHT * c);
  }

  /** Turns to a panel, given the row of the block for each of its own. */
  void select(Panel next, IntUnaryOperator blockRow) {
    panel = next;
    if (rowAt.length < panel.height()) {
      rowAt = new int[2 * panel.height()];
      entryAt = new int[rowAt.length];
    }
    for (int i = 0; i < panel.height(); i++) {
      rowAt[i] = lanes * blockRow.applyAsInt(i);
      entryAt[i] = Strips.rowOffset(panel.width(), i);
    }
  }

  /** Sets the block's rows for the panel's columns to zero. */
  void clear(double[] block) {
    for (int c = 0; c < panel.width(); c++) {
      Arrays.fill(block, rowAt[c], rowAt[c] + lanes, 0);
    }
  }

  /** Eliminates the panel's columns from its first {@code height} rows. */
  void forward(double[] block, int height) {
    int top = Math.min(height, HEIGHT * Strips.count(panel.width()));
    forwardWithin(block, top);
    if (top < height) {
      forwardBelow(block, top, height, pack(block));
    }
  }

  /**
   * Packs the groups of lanes that are not all zero, and returns how many there are. Most sparse
   * right-hand sides never reach a panel that is far from the root.
   */
  private int pack(double[] block) {
    int count = 0;
    for (int lane = 0; lane < lanes; lane += HEIGHT) {
      boolean reached = false;
      for (int c = 0, at = count * HEIGHT * panel.width(); c < panel.width(); c++) {
        for (int i = rowAt[c] + lane, end = i + HEIGHT; i < end; i++) {
          packed[at++] = block[i];
          reached |= block[i] != 0;
        }
      }
      groups[count] = lane;
      count += reached ? 1 : 0;
    }
    return count;
  }

  private void forwardBelow(double[] block, int top, int height, int count) {
    int width = panel.width();
    int length = HEIGHT * width;
    for (int r0 = top; r0 < height; r0 += HEIGHT) {
      int rows = Math.min(HEIGHT, height - r0);
      for (int g = 0; g < count; g += 2) {
        CHOSEN.product(
            packed, g * length, (g + 1) * length, panel.values(), entryAt[r0], width, HEIGHT, tile);
        CHOSEN.subtract(tile, 0, rows, block, rowAt, r0, groups[g]);
        if (g + 1 < count) {
          CHOSEN.subtract(tile, HEIGHT, rows, block, rowAt, r0, groups[g + 1]);
        }
      }
    }
  }

  private void forwardWithin(double[] block, int height) {
    int width = panel.width();
    double[] g = panel.values();
    Combination left = new Combination(g, columnAt, 1, block, rowAt, lanes, sums);
    for (int r0 = 0; r0 < height; r0 += 4) {
      int count = Math.min(4, height - r0);
      if (r0 % ROWS_IN_CACHE == 0) {
        fetch(r0, Math.min(height, r0 + ROWS_IN_CACHE), block);
      }
      Arrays.fill(sums, 0, 4 * lanes, 0);
      CHOSEN.combine(left, entryAt[r0], count, 0, Math.min(r0, width), 0);
      for (int r = r0; r < r0 + count; r++) {
        int sum = (r - r0) * lanes;
        for (int c = r0; c < Math.min(r, width); c++) {
          CHOSEN.blend(g[entryAt[r] + HEIGHT * c], block, rowAt[c], 1, sums, sum, lanes);
        }
        double scale = r < width ? 1 / g[entryAt[r] + HEIGHT * r] : 1;
        CHOSEN.blend(-scale, sums, sum, scale, block, rowAt[r], lanes);
      }
    }
  }

  /** Finds the rows of the panel's columns from the others among its first {@code height}. */
  void backward(double[] block, int height) {
    int width = panel.width();
    double[] g = panel.values();
    Combination below = new Combination(g, entryAt, HEIGHT, block, rowAt, lanes, sums);
    Arrays.fill(sums, 0, (width + 3) * lanes, 0);
    fetch(0, width, block);
    for (int r0 = width; r0 < height; r0 += ROWS_IN_CACHE) {
      int r1 = Math.min(height, r0 + ROWS_IN_CACHE);
      fetch(r0, r1, block);
      for (int c = 0; c < width; c += HEIGHT) {
        CHOSEN.combine(below, HEIGHT * c, Math.min(HEIGHT, width - c), r0, r1, c * lanes);
      }
    }
    for (int c0 = (width - 1) & -4; c0 >= 0; c0 -= 4) {
      int c1 = Math.min(width, c0 + 4);
      if (c1 < width) {
        CHOSEN.combine(below, HEIGHT * c0, 4, c1, width, c0 * lanes);
      }
      for (int c = c1 - 1; c >= c0; c--) {
        for (int r = c1 - 1; r > c; r--) {
          CHOSEN.blend(g[entryAt[r] + HEIGHT * c], block, rowAt[r], 1, sums, c * lanes, lanes);
        }
        CHOSEN.blend(-1 / g[entryAt[c] + HEIGHT * c], sums, c * lanes, 1, block, rowAt[c], lanes);
      }
    }
  }

  /** Brings rows of the panel and the block into the cache, ahead of the kernel's strided reads. */
  private void fetch(int r0, int r1, double[] block) {
    if (r0 <= panel.width()) {
      panel.touch();
    }
    panel.fetch(r0 >> 3, Strips.count(r1));
    Prefetch.rows(block, rowAt, r0, r1, lanes);
  }
}
