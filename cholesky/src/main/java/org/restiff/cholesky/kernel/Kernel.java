package org.restiff.cholesky.kernel;

/**
 * The loops in which a factor spends its time, on panels laid out as {@link Strips} says.
 *
 * <p>Kernels check nothing and allocate nothing. All of them perform the same multiply-adds in the
 * same order for each result, so they agree bit for bit and may replace each other at any moment.
 */
public interface Kernel {
  /** The right-hand sides of a block come in multiples of this. */
  int BLOCK_LANES = 16;

  /**
   * The lanes of the rows that {@link #sparseProduct} and {@link #scaleRow} work on. Blocked solves
   * of this width measured a fifth faster than of 32, and wider ones no better.
   */
  int ROW_LANES = 48;

  /** The most columns that {@link #gatherProduct} takes at a time: four vectors of 512 bits. */
  int GATHER_LANES = 32;

  /** Passes the vectors of {@code r} through columns [c0, c1) of strips [t0, t1). */
  void rotate(Rotations r, double[] from, double[] to, int t0, int t1, int c0, int c1);

  /**
   * Multiplies two strips by packed columns: out[16j + 8s + i] = Σₖ a[aₛ + 8k + i] · b[b0 + 8k + j]
   * for k below {@code depth} and j below {@code columns}, which is 4 or 8.
   */
  void product(
      double[] a, int a0, int a1, double[] b, int b0, int depth, int columns, double[] out);

  /** For j below {@code columns} and i below 8: w[at[j0 + j] + row + i] −= tile[t0 + 16j + i]. */
  void subtract(double[] tile, int t0, int columns, double[] w, int[] at, int j0, int row);

  /**
   * Finishes an 8 × 8 tile below the diagonal: its column j, at x[x0 + 8j], becomes column j of w
   * (at w0 + j · stride), less that of the product p (at p0 + 16j), plus each earlier column k
   * times u[u0 + 8k + j].
   */
  void finishTile(
      double[] w, int w0, int stride, double[] p, int p0, double[] u, int u0, double[] x, int x0);

  /**
   * For strips t in [t0, t1) and the columns c before their tiles: x[8t + i] += G(8t + i, c) ·
   * y[c].
   */
  void multiply(double[] panel, int width, int t0, int t1, double[] y, double[] x);

  /**
   * For strips t in [t0, t1) and the columns c before their tiles: sums[8c + i] += G(8t + i, c) ·
   * x[8t + i].
   */
  void multiplyTransposed(double[] panel, int width, int t0, int t1, double[] x, double[] sums);

  /**
   * Multiplies some entries of x by a matrix that is stored by rows, for j below {@code width}:
   * sums[j] += Σₖ x[index[k]] · g[g0 + (k − k0) · width + j], with k in [k0, k1). Up to a multiple
   * of {@link #GATHER_LANES}, numbers beyond a row may be read, and further sums overwritten.
   */
  void gatherProduct(
      double[] g, int g0, int width, int[] index, int k0, int k1, double[] x, double[] sums);

  /**
   * Combines rows of a block of right-hand sides into up to eight sums: for k in [k0, k1), j below
   * {@code count} and each lane, sums[s0 + j · lanes + lane] += g[g0 + entryAt[k] + j ·
   * entryStride] · x[rowAt[k] + lane]. Further sums, up to a multiple of four, may be overwritten.
   */
  void combine(Combination c, int g0, int count, int k0, int k1, int s0);

  /**
   * Multiplies a sparse vector by a block: out[o0 + lane] = Σᵢ value[i] · block[rowAt[i] + lane],
   * for the {@code count} entries i that begin at {@code from}.
   */
  void sparseProduct(
      int[] rowAt, double[] value, int from, int count, double[] block, double[] out, int o0);

  /**
   * For each lane: out = start + x · scales, with the product rounded. The least and the greatest
   * of these follow them in {@code out}.
   */
  void scaleRow(double start, double[] x, int x0, double[] scales, double[] out, int o0);

  /** Returns the largest |x · scales| of any lane. */
  double largestProduct(double[] x, int x0, double[] scales);

  /** For each of {@code lanes} entries: y = alpha · x + beta · y. */
  void blend(double alpha, double[] x, int x0, double beta, double[] y, int y0, int lanes);
}
