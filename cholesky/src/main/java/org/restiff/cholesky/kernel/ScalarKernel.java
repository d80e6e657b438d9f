package org.restiff.cholesky.kernel;

import static org.restiff.cholesky.kernel.Machine.fma;
import static org.restiff.cholesky.kernel.Strips.HEIGHT;

import java.util.Arrays;

/** The kernel in plain Java. Its loops keep several sums in flight to hide their latency. */
final class ScalarKernel implements Kernel {
  @Override
  public void rotate(Rotations r, double[] from, double[] to, int t0, int t1, int c0, int c1) {
    for (int t = t0; t < t1; t++) {
      int at = Strips.offset(r.width(), t);
      for (int v = 0; v < r.count(); v++) {
        for (int i = 0; i < HEIGHT; i += 4) {
          int x0 = r.x0() + r.stride() * t + HEIGHT * v + i;
          rotateFourRows(r, r.m0() + 2 * v, x0, v == 0 ? from : to, to, at + i, c0, c1);
        }
      }
    }
  }

  private static void rotateFourRows(
      Rotations r, int m0, int row, double[] from, double[] to, int at, int c0, int c1) {
    double[] m = r.multipliers();
    double[] x = r.x();
    int step = 2 * r.count();
    boolean mixed = r.mixed();
    double x0 = x[row];
    double x1 = x[row + 1];
    double x2 = x[row + 2];
    double x3 = x[row + 3];
    for (int c = c0; c < c1; c++) {
      double a = m[m0 + step * c];
      double b = m[m0 + step * c + 1];
      int p = at + HEIGHT * c;
      double g0 = from[p];
      double g1 = from[p + 1];
      double g2 = from[p + 2];
      double g3 = from[p + 3];
      double h0 = fma(x0, a, g0);
      double h1 = fma(x1, a, g1);
      double h2 = fma(x2, a, g2);
      double h3 = fma(x3, a, g3);
      to[p] = h0;
      to[p + 1] = h1;
      to[p + 2] = h2;
      to[p + 3] = h3;
      if (mixed) {
        g0 = h0;
        g1 = h1;
        g2 = h2;
        g3 = h3;
      }
      x0 = fma(g0, b, x0);
      x1 = fma(g1, b, x1);
      x2 = fma(g2, b, x2);
      x3 = fma(g3, b, x3);
    }
    x[row] = x0;
    x[row + 1] = x1;
    x[row + 2] = x2;
    x[row + 3] = x3;
  }

  @Override
  public void product(
      double[] a, int a0, int a1, double[] b, int b0, int depth, int columns, double[] out) {
    for (int j = 0; j < columns; j += 2) {
      for (int i = 0; i < HEIGHT; i += 4) {
        fourByTwo(a, a0 + i, b, b0 + j, depth, out, 16 * j + i);
        fourByTwo(a, a1 + i, b, b0 + j, depth, out, 16 * j + HEIGHT + i);
      }
    }
  }

  private static void fourByTwo(
      double[] a, int a0, double[] b, int b0, int depth, double[] out, int o0) {
    double s00 = 0;
    double s10 = 0;
    double s20 = 0;
    double s30 = 0;
    double s01 = 0;
    double s11 = 0;
    double s21 = 0;
    double s31 = 0;
    for (int k = 0; k < depth; k++) {
      int p = a0 + HEIGHT * k;
      double m0 = b[b0 + HEIGHT * k];
      double m1 = b[b0 + HEIGHT * k + 1];
      s00 = fma(a[p], m0, s00);
      s01 = fma(a[p], m1, s01);
      s10 = fma(a[p + 1], m0, s10);
      s11 = fma(a[p + 1], m1, s11);
      s20 = fma(a[p + 2], m0, s20);
      s21 = fma(a[p + 2], m1, s21);
      s30 = fma(a[p + 3], m0, s30);
      s31 = fma(a[p + 3], m1, s31);
    }
    out[o0] = s00;
    out[o0 + 1] = s10;
    out[o0 + 2] = s20;
    out[o0 + 3] = s30;
    out[o0 + 16] = s01;
    out[o0 + 17] = s11;
    out[o0 + 18] = s21;
    out[o0 + 19] = s31;
  }

  @Override
  public void subtract(double[] tile, int t0, int columns, double[] w, int[] at, int j0, int row) {
    for (int j = 0; j < columns; j++) {
      int target = at[j0 + j] + row;
      for (int i = 0; i < HEIGHT; i++) {
        w[target + i] -= tile[t0 + 16 * j + i];
      }
    }
  }

  @Override
  public void finishTile(
      double[] w, int w0, int stride, double[] p, int p0, double[] u, int u0, double[] x, int x0) {
    for (int j = 0; j < HEIGHT; j++) {
      int column = x0 + HEIGHT * j;
      for (int i = 0; i < HEIGHT; i++) {
        x[column + i] = w[w0 + j * stride + i] - p[p0 + 16 * j + i];
      }
      for (int k = 0; k < j; k++) {
        addEight(u[u0 + HEIGHT * k + j], x, x0 + HEIGHT * k, x, column);
      }
    }
  }

  @Override
  public void multiply(double[] panel, int width, int t0, int t1, double[] y, double[] x) {
    for (int t = t0; t < t1; t++) {
      int at = Strips.offset(width, t);
      int columns = Strips.columnsBeforeTile(width, t);
      for (int c = 0; c < columns; c++) {
        addEight(y[c], panel, at + HEIGHT * c, x, HEIGHT * t);
      }
    }
  }

  @Override
  public void multiplyTransposed(
      double[] panel, int width, int t0, int t1, double[] x, double[] sums) {
    for (int t = t0; t < t1; t++) {
      int at = Strips.offset(width, t);
      int end = HEIGHT * Strips.columnsBeforeTile(width, t);
      for (int c = 0; c < end; c += HEIGHT) {
        for (int i = 0; i < HEIGHT; i++) {
          sums[c + i] = fma(panel[at + c + i], x[HEIGHT * t + i], sums[c + i]);
        }
      }
    }
  }

  @Override
  public void gatherProduct(
      double[] g, int g0, int width, int[] index, int k0, int k1, double[] x, double[] sums) {
    for (int j = 0; j < width; j += 4) {
      double s0 = sums[j];
      double s1 = sums[j + 1];
      double s2 = sums[j + 2];
      double s3 = sums[j + 3];
      for (int k = k0, at = g0 + j; k < k1; k++, at += width) {
        double m = x[index[k]];
        s0 = fma(g[at], m, s0);
        s1 = fma(g[at + 1], m, s1);
        s2 = fma(g[at + 2], m, s2);
        s3 = fma(g[at + 3], m, s3);
      }
      sums[j] = s0;
      sums[j + 1] = s1;
      sums[j + 2] = s2;
      sums[j + 3] = s3;
    }
  }

  @Override
  public void combine(Combination c, int g0, int count, int k0, int k1, int s0) {
    for (int j = 0; j < count; j++) {
      for (int lane = 0; lane < c.lanes(); lane += HEIGHT) {
        combineEight(c, g0 + j * c.entryStride(), k0, k1, s0 + j * c.lanes() + lane, lane);
      }
    }
  }

  private static void combineEight(Combination c, int g0, int k0, int k1, int at, int lane) {
    double[] x = c.x();
    double[] sums = c.sums();
    double s0 = sums[at];
    double s1 = sums[at + 1];
    double s2 = sums[at + 2];
    double s3 = sums[at + 3];
    double s4 = sums[at + 4];
    double s5 = sums[at + 5];
    double s6 = sums[at + 6];
    double s7 = sums[at + 7];
    for (int k = k0; k < k1; k++) {
      double m = c.g()[g0 + c.entryAt()[k]];
      int row = c.rowAt()[k] + lane;
      s0 = fma(x[row], m, s0);
      s1 = fma(x[row + 1], m, s1);
      s2 = fma(x[row + 2], m, s2);
      s3 = fma(x[row + 3], m, s3);
      s4 = fma(x[row + 4], m, s4);
      s5 = fma(x[row + 5], m, s5);
      s6 = fma(x[row + 6], m, s6);
      s7 = fma(x[row + 7], m, s7);
    }
    sums[at] = s0;
    sums[at + 1] = s1;
    sums[at + 2] = s2;
    sums[at + 3] = s3;
    sums[at + 4] = s4;
    sums[at + 5] = s5;
    sums[at + 6] = s6;
    sums[at + 7] = s7;
  }

  @Override
  public void sparseProduct(
      int[] rowAt, double[] value, int from, int count, double[] block, double[] out, int o0) {
    Arrays.fill(out, o0, o0 + ROW_LANES, 0);
    int i = from;
    for (; i + 3 <= from + count; i += 3) {
      int r0 = rowAt[i];
      int r1 = rowAt[i + 1];
      int r2 = rowAt[i + 2];
      double v0 = value[i];
      double v1 = value[i + 1];
      double v2 = value[i + 2];
      for (int t = 0; t < ROW_LANES; t++) {
        out[o0 + t] =
            fma(block[r2 + t], v2, fma(block[r1 + t], v1, fma(block[r0 + t], v0, out[o0 + t])));
      }
    }
    for (; i < from + count; i++) {
      blend(value[i], block, rowAt[i], 1, out, o0, ROW_LANES);
    }
  }

  @Override
  public void scaleRow(double start, double[] x, int x0, double[] scales, double[] out, int o0) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int t = 0; t < ROW_LANES; t++) {
      double value = x[x0 + t] * scales[t] + start;
      out[o0 + t] = value;
      least = value < least ? value : least;
      greatest = value > greatest ? value : greatest;
    }
    out[o0 + ROW_LANES] = least;
    out[o0 + ROW_LANES + 1] = greatest;
  }

  @Override
  public double largestProduct(double[] x, int x0, double[] scales) {
    double largest = 0;
    for (int t = 0; t < ROW_LANES; t++) {
      double size = Math.abs(x[x0 + t] * scales[t]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  @Override
  public void blend(double alpha, double[] x, int x0, double beta, double[] y, int y0, int lanes) {
    for (int i = 0; i < lanes; i++) {
      y[y0 + i] = fma(x[x0 + i], alpha, y[y0 + i] * beta);
    }
  }

  private static void addEight(double scale, double[] x, int x0, double[] y, int y0) {
    for (int i = 0; i < HEIGHT; i++) {
      y[y0 + i] = fma(x[x0 + i], scale, y[y0 + i]);
    }
  }
}
