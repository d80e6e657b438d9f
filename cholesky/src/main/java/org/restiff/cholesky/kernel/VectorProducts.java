package org.restiff.cholesky.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.restiff.cholesky.kernel.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The register tiles of the factorization. */
final class VectorProducts {
  private VectorProducts() {}

  /** Two vectors by eight columns: 16 sums, for machines with 32 vector registers. */
  static void eightColumns(
      double[] a, int a0, int a1, double[] b, int b0, int depth, double[] out, int o0) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s10 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = DoubleVector.zero(SPECIES);
    DoubleVector s11 = DoubleVector.zero(SPECIES);
    DoubleVector s02 = DoubleVector.zero(SPECIES);
    DoubleVector s12 = DoubleVector.zero(SPECIES);
    DoubleVector s03 = DoubleVector.zero(SPECIES);
    DoubleVector s13 = DoubleVector.zero(SPECIES);
    DoubleVector s04 = DoubleVector.zero(SPECIES);
    DoubleVector s14 = DoubleVector.zero(SPECIES);
    DoubleVector s05 = DoubleVector.zero(SPECIES);
    DoubleVector s15 = DoubleVector.zero(SPECIES);
    DoubleVector s06 = DoubleVector.zero(SPECIES);
    DoubleVector s16 = DoubleVector.zero(SPECIES);
    DoubleVector s07 = DoubleVector.zero(SPECIES);
    DoubleVector s17 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < depth; k++) {
      DoubleVector g0 = fromArray(SPECIES, a, a0 + 8 * k);
      DoubleVector g1 = fromArray(SPECIES, a, a1 + 8 * k);
      DoubleVector m = broadcast(SPECIES, b[b0 + 8 * k]);
      s00 = g0.fma(m, s00);
      s10 = g1.fma(m, s10);
      m = broadcast(SPECIES, b[b0 + 8 * k + 1]);
      s01 = g0.fma(m, s01);
      s11 = g1.fma(m, s11);
      m = broadcast(SPECIES, b[b0 + 8 * k + 2]);
      s02 = g0.fma(m, s02);
      s12 = g1.fma(m, s12);
      m = broadcast(SPECIES, b[b0 + 8 * k + 3]);
      s03 = g0.fma(m, s03);
      s13 = g1.fma(m, s13);
      m = broadcast(SPECIES, b[b0 + 8 * k + 4]);
      s04 = g0.fma(m, s04);
      s14 = g1.fma(m, s14);
      m = broadcast(SPECIES, b[b0 + 8 * k + 5]);
      s05 = g0.fma(m, s05);
      s15 = g1.fma(m, s15);
      m = broadcast(SPECIES, b[b0 + 8 * k + 6]);
      s06 = g0.fma(m, s06);
      s16 = g1.fma(m, s16);
      m = broadcast(SPECIES, b[b0 + 8 * k + 7]);
      s07 = g0.fma(m, s07);
      s17 = g1.fma(m, s17);
    }
    s00.intoArray(out, o0);
    s10.intoArray(out, o0 + 8);
    s01.intoArray(out, o0 + 16);
    s11.intoArray(out, o0 + 24);
    s02.intoArray(out, o0 + 32);
    s12.intoArray(out, o0 + 40);
    s03.intoArray(out, o0 + 48);
    s13.intoArray(out, o0 + 56);
    s04.intoArray(out, o0 + 64);
    s14.intoArray(out, o0 + 72);
    s05.intoArray(out, o0 + 80);
    s15.intoArray(out, o0 + 88);
    s06.intoArray(out, o0 + 96);
    s16.intoArray(out, o0 + 104);
    s07.intoArray(out, o0 + 112);
    s17.intoArray(out, o0 + 120);
  }

  /** Two vectors by four columns: 8 sums, which fit in 16 registers. */
  static void fourColumns(
      double[] a, int a0, int a1, double[] b, int b0, int depth, double[] out, int o0) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s10 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = DoubleVector.zero(SPECIES);
    DoubleVector s11 = DoubleVector.zero(SPECIES);
    DoubleVector s02 = DoubleVector.zero(SPECIES);
    DoubleVector s12 = DoubleVector.zero(SPECIES);
    DoubleVector s03 = DoubleVector.zero(SPECIES);
    DoubleVector s13 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < depth; k++) {
      DoubleVector g0 = fromArray(SPECIES, a, a0 + 8 * k);
      DoubleVector g1 = fromArray(SPECIES, a, a1 + 8 * k);
      DoubleVector m = broadcast(SPECIES, b[b0 + 8 * k]);
      s00 = g0.fma(m, s00);
      s10 = g1.fma(m, s10);
      m = broadcast(SPECIES, b[b0 + 8 * k + 1]);
      s01 = g0.fma(m, s01);
      s11 = g1.fma(m, s11);
      m = broadcast(SPECIES, b[b0 + 8 * k + 2]);
      s02 = g0.fma(m, s02);
      s12 = g1.fma(m, s12);
      m = broadcast(SPECIES, b[b0 + 8 * k + 3]);
      s03 = g0.fma(m, s03);
      s13 = g1.fma(m, s13);
    }
    s00.intoArray(out, o0);
    s10.intoArray(out, o0 + 8);
    s01.intoArray(out, o0 + 16);
    s11.intoArray(out, o0 + 24);
    s02.intoArray(out, o0 + 32);
    s12.intoArray(out, o0 + 40);
    s03.intoArray(out, o0 + 48);
    s13.intoArray(out, o0 + 56);
  }

  /** One vector's worth of the rows of {@link Kernel#finishTile}. */
  static void finishTile(
      double[] w, int w0, int stride, double[] p, int p0, double[] u, int u0, double[] x, int x0) {
    DoubleVector g0 = fromArray(SPECIES, w, w0).sub(fromArray(SPECIES, p, p0));
    DoubleVector g1 = fromArray(SPECIES, w, w0 + stride).sub(fromArray(SPECIES, p, p0 + 16));
    DoubleVector g2 = fromArray(SPECIES, w, w0 + 2 * stride).sub(fromArray(SPECIES, p, p0 + 32));
    DoubleVector g3 = fromArray(SPECIES, w, w0 + 3 * stride).sub(fromArray(SPECIES, p, p0 + 48));
    DoubleVector g4 = fromArray(SPECIES, w, w0 + 4 * stride).sub(fromArray(SPECIES, p, p0 + 64));
    DoubleVector g5 = fromArray(SPECIES, w, w0 + 5 * stride).sub(fromArray(SPECIES, p, p0 + 80));
    DoubleVector g6 = fromArray(SPECIES, w, w0 + 6 * stride).sub(fromArray(SPECIES, p, p0 + 96));
    DoubleVector g7 = fromArray(SPECIES, w, w0 + 7 * stride).sub(fromArray(SPECIES, p, p0 + 112));
    g1 = g0.fma(broadcast(SPECIES, u[u0 + 1]), g1);
    g2 = g0.fma(broadcast(SPECIES, u[u0 + 2]), g2);
    g3 = g0.fma(broadcast(SPECIES, u[u0 + 3]), g3);
    g4 = g0.fma(broadcast(SPECIES, u[u0 + 4]), g4);
    g5 = g0.fma(broadcast(SPECIES, u[u0 + 5]), g5);
    g6 = g0.fma(broadcast(SPECIES, u[u0 + 6]), g6);
    g7 = g0.fma(broadcast(SPECIES, u[u0 + 7]), g7);
    g2 = g1.fma(broadcast(SPECIES, u[u0 + 10]), g2);
    g3 = g1.fma(broadcast(SPECIES, u[u0 + 11]), g3);
    g4 = g1.fma(broadcast(SPECIES, u[u0 + 12]), g4);
    g5 = g1.fma(broadcast(SPECIES, u[u0 + 13]), g5);
    g6 = g1.fma(broadcast(SPECIES, u[u0 + 14]), g6);
    g7 = g1.fma(broadcast(SPECIES, u[u0 + 15]), g7);
    g3 = g2.fma(broadcast(SPECIES, u[u0 + 19]), g3);
    g4 = g2.fma(broadcast(SPECIES, u[u0 + 20]), g4);
    g5 = g2.fma(broadcast(SPECIES, u[u0 + 21]), g5);
    g6 = g2.fma(broadcast(SPECIES, u[u0 + 22]), g6);
    g7 = g2.fma(broadcast(SPECIES, u[u0 + 23]), g7);
    g4 = g3.fma(broadcast(SPECIES, u[u0 + 28]), g4);
    g5 = g3.fma(broadcast(SPECIES, u[u0 + 29]), g5);
    g6 = g3.fma(broadcast(SPECIES, u[u0 + 30]), g6);
    g7 = g3.fma(broadcast(SPECIES, u[u0 + 31]), g7);
    g5 = g4.fma(broadcast(SPECIES, u[u0 + 37]), g5);
    g6 = g4.fma(broadcast(SPECIES, u[u0 + 38]), g6);
    g7 = g4.fma(broadcast(SPECIES, u[u0 + 39]), g7);
    g6 = g5.fma(broadcast(SPECIES, u[u0 + 46]), g6);
    g7 = g5.fma(broadcast(SPECIES, u[u0 + 47]), g7);
    g7 = g6.fma(broadcast(SPECIES, u[u0 + 55]), g7);
    g0.intoArray(x, x0);
    g1.intoArray(x, x0 + 8);
    g2.intoArray(x, x0 + 16);
    g3.intoArray(x, x0 + 24);
    g4.intoArray(x, x0 + 32);
    g5.intoArray(x, x0 + 40);
    g6.intoArray(x, x0 + 48);
    g7.intoArray(x, x0 + 56);
  }

  /** Four vectors' worth of the sums of {@link Kernel#gatherProduct}, from column j on. */
  static void gatherFour(
      double[] g,
      int g0,
      int width,
      int[] index,
      int k0,
      int k1,
      double[] x,
      double[] sums,
      int j) {
    int lanes = SPECIES.length();
    DoubleVector s0 = DoubleVector.fromArray(SPECIES, sums, j);
    DoubleVector s1 = DoubleVector.fromArray(SPECIES, sums, j + lanes);
    DoubleVector s2 = DoubleVector.fromArray(SPECIES, sums, j + 2 * lanes);
    DoubleVector s3 = DoubleVector.fromArray(SPECIES, sums, j + 3 * lanes);
    for (int k = k0, at = g0; k < k1; k++, at += width) {
      DoubleVector m = DoubleVector.broadcast(SPECIES, x[index[k]]);
      s0 = DoubleVector.fromArray(SPECIES, g, at).fma(m, s0);
      s1 = DoubleVector.fromArray(SPECIES, g, at + lanes).fma(m, s1);
      s2 = DoubleVector.fromArray(SPECIES, g, at + 2 * lanes).fma(m, s2);
      s3 = DoubleVector.fromArray(SPECIES, g, at + 3 * lanes).fma(m, s3);
    }
    s0.intoArray(sums, j);
    s1.intoArray(sums, j + lanes);
    s2.intoArray(sums, j + 2 * lanes);
    s3.intoArray(sums, j + 3 * lanes);
  }
}
