package org.restiff.cholesky.kernel;

/**
 * Runs each operation on the scalar kernel until its vector form has been compiled. Before that,
 * vector code is tens of times slower than scalar code. The two give the same bits, so the moment
 * of the switch never shows in a result.
 *
 * <p>Each operation tells its {@link WarmUp} about how many multiply-adds it is worth.
 */
final class WarmingKernel implements Kernel {
  private static final WarmUp[] ROTATIONS = {
    WarmUp.ROTATE_ONE, WarmUp.ROTATE_ONE_MIXED, WarmUp.ROTATE_FOUR, WarmUp.ROTATE_FOUR_MIXED
  };

  @Override
  public void rotate(Rotations r, double[] from, double[] to, int t0, int t1, int c0, int c1) {
    ROTATIONS[(r.count() >> 1) + (r.mixed() ? 1 : 0)]
        .kernel(32 * r.count() * (t1 - t0) * (c1 - c0))
        .rotate(r, from, to, t0, t1, c0, c1);
  }

  @Override
  public void product(
      double[] a, int a0, int a1, double[] b, int b0, int depth, int columns, double[] out) {
    (columns == 8 ? WarmUp.PRODUCT_EIGHT : WarmUp.PRODUCT_FOUR)
        .kernel(16 * columns * depth)
        .product(a, a0, a1, b, b0, depth, columns, out);
  }

  @Override
  public void subtract(double[] tile, int t0, int columns, double[] w, int[] at, int j0, int row) {
    WarmUp.SUBTRACT.kernel(24 * columns).subtract(tile, t0, columns, w, at, j0, row);
  }

  @Override
  public void finishTile(
      double[] w, int w0, int stride, double[] p, int p0, double[] u, int u0, double[] x, int x0) {
    WarmUp.FINISH_TILE.kernel(800).finishTile(w, w0, stride, p, p0, u, u0, x, x0);
  }

  @Override
  public void multiply(double[] panel, int width, int t0, int t1, double[] y, double[] x) {
    WarmUp.MULTIPLY.kernel(24 * width * (t1 - t0)).multiply(panel, width, t0, t1, y, x);
  }

  @Override
  public void multiplyTransposed(
      double[] panel, int width, int t0, int t1, double[] x, double[] sums) {
    WarmUp.MULTIPLY_TRANSPOSED
        .kernel(24 * width * (t1 - t0))
        .multiplyTransposed(panel, width, t0, t1, x, sums);
  }

  @Override
  public void gatherProduct(
      double[] g, int g0, int width, int[] index, int k0, int k1, double[] x, double[] sums) {
    WarmUp.GATHER_PRODUCT
        .kernel(3 * width * (k1 - k0))
        .gatherProduct(g, g0, width, index, k0, k1, x, sums);
  }

  @Override
  public void combine(Combination c, int g0, int count, int k0, int k1, int s0) {
    WarmUp.COMBINE.kernel(2 * count * c.lanes() * (k1 - k0)).combine(c, g0, count, k0, k1, s0);
  }

  @Override
  public void sparseProduct(
      int[] rowAt, double[] value, int from, int count, double[] block, double[] out, int o0) {
    WarmUp.SPARSE_PRODUCT
        .kernel(2 * count * ROW_LANES)
        .sparseProduct(rowAt, value, from, count, block, out, o0);
  }

  @Override
  public void scaleRow(double start, double[] x, int x0, double[] scales, double[] out, int o0) {
    WarmUp.SCALE_ROW.kernel(8 * ROW_LANES).scaleRow(start, x, x0, scales, out, o0);
  }

  @Override
  public double largestProduct(double[] x, int x0, double[] scales) {
    return WarmUp.LARGEST_PRODUCT.kernel(6 * ROW_LANES).largestProduct(x, x0, scales);
  }

  @Override
  public void blend(double alpha, double[] x, int x0, double beta, double[] y, int y0, int lanes) {
    WarmUp.BLEND.kernel(4 * lanes).blend(alpha, x, x0, beta, y, y0, lanes);
  }
}
