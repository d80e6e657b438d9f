package org.restiff.cholesky.kernel;

import static org.restiff.cholesky.kernel.Strips.HEIGHT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. It uses no masks, which Java 17 compiles poorly, and no sums across
 * lanes, whose order of summation is unspecified.
 */
final class VectorKernel implements Kernel {
  static final VectorSpecies<Double> SPECIES =
      VectorSpecies.of(double.class, VectorShape.forBitSize(Machine.VECTOR_BITS));
  private static final int LANES = SPECIES.length();

  @Override
  public void rotate(Rotations r, double[] from, double[] to, int t0, int t1, int c0, int c1) {
    int t = t0;
    for (; r.count() == 4 && t + 1 < t1; t += 2) {
      for (int lane = 0; lane < HEIGHT; lane += LANES) {
        if (r.mixed()) {
          VectorRotations.fourByTwoMixed(r, from, to, t, t + 1, c0, c1, lane);
        } else {
          VectorRotations.fourByTwo(r, from, to, t, t + 1, c0, c1, lane);
        }
      }
    }
    for (; t < t1; t++) {
      for (int lane = 0; lane < HEIGHT; lane += LANES) {
        if (r.count() == 1 && r.mixed()) {
          VectorRotations.oneMixed(r, from, to, t, c0, c1, lane);
        } else if (r.count() == 1) {
          VectorRotations.one(r, from, to, t, c0, c1, lane);
        } else if (r.mixed()) {
          VectorRotations.fourMixed(r, from, to, t, c0, c1, lane);
        } else {
          VectorRotations.four(r, from, to, t, c0, c1, lane);
        }
      }
    }
  }

  @Override
  public void product(
      double[] a, int a0, int a1, double[] b, int b0, int depth, int columns, double[] out) {
    if (LANES == HEIGHT && columns == 8) {
      VectorProducts.eightColumns(a, a0, a1, b, b0, depth, out, 0);
      return;
    }
    for (int j = 0; j < columns; j += 4) {
      for (int lane = 0; lane < HEIGHT; lane += LANES) {
        VectorProducts.fourColumns(a, a0 + lane, a1 + lane, b, b0 + j, depth, out, 16 * j + lane);
      }
    }
  }

  @Override
  public void subtract(double[] tile, int t0, int columns, double[] w, int[] at, int j0, int row) {
    for (int j = 0; j < columns; j++) {
      int target = at[j0 + j] + row;
      for (int lane = 0; lane < HEIGHT; lane += LANES) {
        DoubleVector.fromArray(SPECIES, w, target + lane)
            .sub(DoubleVector.fromArray(SPECIES, tile, t0 + 16 * j + lane))
            .intoArray(w, target + lane);
      }
    }
  }

  @Override
  public void finishTile(
      double[] w, int w0, int stride, double[] p, int p0, double[] u, int u0, double[] x, int x0) {
    for (int lane = 0; lane < HEIGHT; lane += LANES) {
      VectorProducts.finishTile(w, w0 + lane, stride, p, p0 + lane, u, u0, x, x0 + lane);
    }
  }

  @Override
  public void multiply(double[] panel, int width, int t0, int t1, double[] y, double[] x) {
    for (int t = t0; t < t1; t++) {
      int at = Strips.offset(width, t);
      int columns = Strips.columnsBeforeTile(width, t);
      for (int lane = 0; lane < HEIGHT; lane += LANES) {
        multiplyStrip(panel, at + lane, columns, y, x, HEIGHT * t + lane);
      }
    }
  }

  private static void multiplyStrip(
      double[] panel, int at, int columns, double[] y, double[] x, int x0) {
    DoubleVector sum = DoubleVector.fromArray(SPECIES, x, x0);
    for (int c = 0; c < columns; c++) {
      DoubleVector entries = DoubleVector.fromArray(SPECIES, panel, at + HEIGHT * c);
      sum = entries.fma(DoubleVector.broadcast(SPECIES, y[c]), sum);
    }
    sum.intoArray(x, x0);
  }

  @Override
  public void multiplyTransposed(
      double[] panel, int width, int t0, int t1, double[] x, double[] sums) {
    int t = t0;
    for (; t + 4 <= t1 && HEIGHT * t >= width; t += 4) {
      int at = Strips.offset(width, t);
      for (int lane = 0; lane < HEIGHT; lane += LANES) {
        accumulateFour(panel, at, lane, HEIGHT * width, x, HEIGHT * t + lane, sums);
      }
    }
    for (; t < t1; t++) {
      int at = Strips.offset(width, t);
      int end = HEIGHT * Strips.columnsBeforeTile(width, t);
      for (int lane = 0; lane < HEIGHT; lane += LANES) {
        accumulateStrip(panel, at, lane, end, x, HEIGHT * t + lane, sums);
      }
    }
  }

  /** Four strips for each load and store of the sums, which cost more than the strips' own. */
  private static void accumulateFour(
      double[] panel, int at, int lane, int end, double[] x, int x0, double[] sums) {
    DoubleVector k0 = DoubleVector.fromArray(SPECIES, x, x0);
    DoubleVector k1 = DoubleVector.fromArray(SPECIES, x, x0 + HEIGHT);
    DoubleVector k2 = DoubleVector.fromArray(SPECIES, x, x0 + 2 * HEIGHT);
    DoubleVector k3 = DoubleVector.fromArray(SPECIES, x, x0 + 3 * HEIGHT);
    for (int i = lane; i < end; i += HEIGHT) {
      DoubleVector sum = DoubleVector.fromArray(SPECIES, sums, i);
      sum = DoubleVector.fromArray(SPECIES, panel, at + i).fma(k0, sum);
      sum = DoubleVector.fromArray(SPECIES, panel, at + end + i).fma(k1, sum);
      sum = DoubleVector.fromArray(SPECIES, panel, at + 2 * end + i).fma(k2, sum);
      sum = DoubleVector.fromArray(SPECIES, panel, at + 3 * end + i).fma(k3, sum);
      sum.intoArray(sums, i);
    }
  }

  private static void accumulateStrip(
      double[] panel, int at, int lane, int end, double[] x, int x0, double[] sums) {
    DoubleVector known = DoubleVector.fromArray(SPECIES, x, x0);
    for (int i = lane; i < end; i += HEIGHT) {
      DoubleVector.fromArray(SPECIES, panel, at + i)
          .fma(known, DoubleVector.fromArray(SPECIES, sums, i))
          .intoArray(sums, i);
    }
  }

  @Override
  public void gatherProduct(
      double[] g, int g0, int width, int[] index, int k0, int k1, double[] x, double[] sums) {
    for (int j = 0; j < width; j += 4 * LANES) {
      VectorProducts.gatherFour(g, g0 + j, width, index, k0, k1, x, sums, j);
    }
  }

  @Override
  public void combine(Combination c, int g0, int count, int k0, int k1, int s0) {
    boolean wholeTile = LANES == HEIGHT && count == HEIGHT && c.entryStride() == HEIGHT;
    for (int lane = 0; lane < c.lanes(); lane += 2 * LANES) {
      if (wholeTile) {
        VectorCombinations.eight(c, g0, k0, k1, s0, lane);
        continue;
      }
      for (int j = 0; j < count; j += 4) {
        VectorCombinations.four(
            c, g0 + j * c.entryStride(), count - j, k0, k1, s0 + j * c.lanes(), lane);
      }
    }
  }

  @Override
  public void sparseProduct(
      int[] rowAt, double[] value, int from, int count, double[] block, double[] out, int o0) {
    for (int lane = 0; lane < ROW_LANES; lane += 6 * LANES) {
      DoubleVector s0 = DoubleVector.zero(SPECIES);
      DoubleVector s1 = DoubleVector.zero(SPECIES);
      DoubleVector s2 = DoubleVector.zero(SPECIES);
      DoubleVector s3 = DoubleVector.zero(SPECIES);
      DoubleVector s4 = DoubleVector.zero(SPECIES);
      DoubleVector s5 = DoubleVector.zero(SPECIES);
      for (int i = from; i < from + count; i++) {
        int row = rowAt[i] + lane;
        DoubleVector m = DoubleVector.broadcast(SPECIES, value[i]);
        s0 = DoubleVector.fromArray(SPECIES, block, row).fma(m, s0);
        s1 = DoubleVector.fromArray(SPECIES, block, row + LANES).fma(m, s1);
        s2 = DoubleVector.fromArray(SPECIES, block, row + 2 * LANES).fma(m, s2);
        s3 = DoubleVector.fromArray(SPECIES, block, row + 3 * LANES).fma(m, s3);
        s4 = DoubleVector.fromArray(SPECIES, block, row + 4 * LANES).fma(m, s4);
        s5 = DoubleVector.fromArray(SPECIES, block, row + 5 * LANES).fma(m, s5);
      }
      s0.intoArray(out, o0 + lane);
      s1.intoArray(out, o0 + lane + LANES);
      s2.intoArray(out, o0 + lane + 2 * LANES);
      s3.intoArray(out, o0 + lane + 3 * LANES);
      s4.intoArray(out, o0 + lane + 4 * LANES);
      s5.intoArray(out, o0 + lane + 5 * LANES);
    }
  }

  @Override
  public void scaleRow(double start, double[] x, int x0, double[] scales, double[] out, int o0) {
    DoubleVector base = DoubleVector.broadcast(SPECIES, start);
    DoubleVector least = DoubleVector.broadcast(SPECIES, Double.POSITIVE_INFINITY);
    DoubleVector greatest = DoubleVector.broadcast(SPECIES, Double.NEGATIVE_INFINITY);
    for (int t = 0; t < ROW_LANES; t += LANES) {
      DoubleVector value =
          DoubleVector.fromArray(SPECIES, x, x0 + t)
              .mul(DoubleVector.fromArray(SPECIES, scales, t))
              .add(base);
      value.intoArray(out, o0 + t);
      least = least.min(value);
      greatest = greatest.max(value);
    }
    out[o0 + ROW_LANES] = least.reduceLanes(VectorOperators.MIN);
    out[o0 + ROW_LANES + 1] = greatest.reduceLanes(VectorOperators.MAX);
  }

  @Override
  public double largestProduct(double[] x, int x0, double[] scales) {
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = DoubleVector.zero(SPECIES);
    for (int t = 0; t < ROW_LANES; t += 2 * LANES) {
      even =
          even.max(
              DoubleVector.fromArray(SPECIES, x, x0 + t)
                  .mul(DoubleVector.fromArray(SPECIES, scales, t))
                  .abs());
      odd =
          odd.max(
              DoubleVector.fromArray(SPECIES, x, x0 + t + LANES)
                  .mul(DoubleVector.fromArray(SPECIES, scales, t + LANES))
                  .abs());
    }
    return even.max(odd).reduceLanes(VectorOperators.MAX);
  }

  @Override
  public void blend(double alpha, double[] x, int x0, double beta, double[] y, int y0, int lanes) {
    DoubleVector a = DoubleVector.broadcast(SPECIES, alpha);
    DoubleVector b = DoubleVector.broadcast(SPECIES, beta);
    for (int i = 0; i < lanes; i += LANES) {
      DoubleVector.fromArray(SPECIES, x, x0 + i)
          .fma(a, DoubleVector.fromArray(SPECIES, y, y0 + i).mul(b))
          .intoArray(y, y0 + i);
    }
  }
}
