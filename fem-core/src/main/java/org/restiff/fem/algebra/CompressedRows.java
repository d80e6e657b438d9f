package org.restiff.fem.algebra;

import static org.restiff.cholesky.kernel.Kernel.ROW_LANES;

import java.util.Arrays;
import org.restiff.cholesky.kernel.Kernels;
import org.restiff.cholesky.kernel.Prefetch;

/**
 * A sparse matrix that multiplies a block of vectors, one of its rows at a time. Safe for any
 * threads.
 *
 * <p>A large block does not fit in the cache, and a product would wait for each of its rows in
 * turn. So the first row of each stretch fetches all that the stretch is the first to need.
 */
public final class CompressedRows {
  private static final int STRETCH = 64;

  /** For this many stretches, what one has read is taken to stay in the cache. */
  private static final int CACHED = 2;

  /** So many rows that are not needed are fetched to join two ranges. */
  private static final int GAP = 2;

  private final int[] start;
  private final int[] rowAt;
  private final double[] value;

  /** For each stretch, where each range of the block that it fetches begins and ends. */
  private final int[][] needed;

  /**
   * Takes over the arrays.
   *
   * @param start where each row's entries begin, and the last one's end
   * @param rowAt for each entry, its column times the lanes of a block
   */
  public CompressedRows(int columns, int[] start, int[] rowAt, double[] value) {
    this.start = start;
    this.rowAt = rowAt;
    this.value = value;
    needed = new int[(rows() + STRETCH - 1) / STRETCH][];
    int[] cachedUntil = new int[columns];
    for (int stretch = 0; stretch < needed.length; stretch++) {
      int first = start[STRETCH * stretch];
      int[] found = new int[start[Math.min(rows(), STRETCH * (stretch + 1))] - first];
      int count = 0;
      for (int at = first; at < first + found.length; at++) {
        if (cachedUntil[rowAt[at] / ROW_LANES] <= stretch) {
          found[count++] = rowAt[at];
        }
        cachedUntil[rowAt[at] / ROW_LANES] = stretch + 1 + CACHED;
      }
      needed[stretch] = ranges(found, count);
    }
  }

  /** Joins rows that are neighbours, or nearly. Only ranges are read at the speed of the memory. */
  private static int[] ranges(int[] rows, int count) {
    Arrays.sort(rows, 0, count);
    int[] ranges = new int[2 * count];
    int end = 0;
    for (int i = 0; i < count; i++) {
      if (end == 0 || rows[i] > ranges[end - 1] + GAP * ROW_LANES) {
        ranges[end] = rows[i];
        end += 2;
      }
      ranges[end - 1] = rows[i] + ROW_LANES;
    }
    return Arrays.copyOf(ranges, end);
  }

  public int rows() {
    return start.length - 1;
  }

  /** Writes a row of the product with a block. This is fastest if the rows are taken in order. */
  public void multiply(int row, double[] block, double[] into, int first) {
    if (row % STRETCH == 0) {
      int[] ranges = needed[row / STRETCH];
      for (int i = 0; i < ranges.length; i += 2) {
        Prefetch.pages(block, ranges[i], ranges[i + 1]);
        Prefetch.range(block, ranges[i], ranges[i + 1]);
      }
    }
    int count = start[row + 1] - start[row];
    Kernels.CHOSEN.sparseProduct(rowAt, value, start[row], count, block, into, first);
  }
}
