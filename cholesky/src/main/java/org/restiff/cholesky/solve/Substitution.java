package org.restiff.cholesky.solve;

import static org.restiff.cholesky.kernel.Kernels.CHOSEN;
import static org.restiff.cholesky.kernel.Machine.fma;
import static org.restiff.cholesky.kernel.Strips.HEIGHT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.restiff.cholesky.kernel.Strips;
import org.restiff.cholesky.storage.Panel;
import org.restiff.cholesky.storage.Panels;

/**
 * Substitution with one right-hand side, a panel at a time, and one thread's workspace for it.
 * Forward solves G D⁻¹ y = f and backward Gᵀ u = y, in the factor's numbering.
 */
public final class Substitution {
  private final Panels panels;
  final int capacity;
  private final double[] sums = new double[Panel.MAX_WIDTH * HEIGHT];
  private double[] local = Panel.NO_VALUES;
  private double[] sparse = Panel.NO_VALUES;
  private double[] full = Panel.NO_VALUES;

  Substitution(Panels panels) {
    this.panels = panels;
    this.capacity = panels.size() + panels.size() / 16;
  }

  /** Returns a vector that is all zeros between uses. */
  public double[] sparse() {
    if (sparse.length < capacity) {
      sparse = new double[capacity];
    }
    return sparse;
  }

  /** Returns a vector with any content. */
  double[] full() {
    if (full.length < capacity) {
      full = new double[capacity];
    }
    return full;
  }

  /** Solves forward on the sparse vector, whose entries all lie on the path. */
  public void forward(BitSet path) {
    double[] x = sparse();
    for (int p = path.nextSetBit(0); p >= 0; p = path.nextSetBit(p + 1)) {
      forward(panels.get(p), x, x, 0);
    }
  }

  /** Eliminates a panel's columns from x. Changes to rows from {@code limit} on go to spill. */
  public void forward(Panel panel, double[] x, double[] spill, int limit) {
    int width = panel.width();
    double[] rows = local(panel);
    System.arraycopy(x, panel.first(), rows, 0, width);
    Arrays.fill(rows, width, HEIGHT * panel.strips(), 0);
    forwardTriangle(panel, rows);
    forwardBelow(panel, Strips.count(width), panel.strips(), rows);
    System.arraycopy(rows, 0, x, panel.first(), width);
    int[] index = panel.rows();
    int i = width;
    for (; i < index.length && index[i] < limit; i++) {
      x[index[i]] += rows[i];
    }
    for (; i < index.length; i++) {
      spill[index[i]] += rows[i];
    }
  }

  /** Eliminates a panel's columns from its strips on the diagonal, and keeps the multipliers. */
  void forwardTriangle(Panel panel, double[] rows) {
    int width = panel.width();
    double[] g = panel.values();
    panel.touch();
    for (int t = 0; t < Strips.count(width); t++) {
      int top = HEIGHT * t;
      CHOSEN.multiply(g, width, t, t + 1, sums, rows);
      int at = panel.at(top, top);
      for (int j = 0; j < Math.min(HEIGHT, width - top); j++) {
        double multiplier = rows[top + j] * (-1 / g[at + HEIGHT * j + j]);
        sums[top + j] = multiplier;
        for (int i = j + 1; i < HEIGHT; i++) {
          rows[top + i] = fma(g[at + HEIGHT * j + i], multiplier, rows[top + i]);
        }
      }
    }
  }

  /** Applies those multipliers to strips [t0, t1) below the diagonal. */
  void forwardBelow(Panel panel, int t0, int t1, double[] rows) {
    CHOSEN.multiply(panel.values(), panel.width(), t0, t1, sums, rows);
  }

  /** Returns how many strips are read at a stretch: those of a square tile of the widest panel. */
  static int stripsPerTile(Panel panel) {
    return Panel.MAX_WIDTH * Panel.MAX_WIDTH / HEIGHT / panel.width() & -4;
  }

  /**
   * Finds a panel's entries of u from those of y and the later ones of u. The two may be one.
   *
   * @param await returns once u is known at one of the panel's rows, and so at all its later ones
   */
  void backward(Panel panel, double[] y, double[] u, IntConsumer await) {
    int width = panel.width();
    double[] g = panel.values();
    double[] rows = local(panel);
    int tiles = Strips.count(width);
    // The triangle is used last and from its end. Fetching it now keeps memory read in order.
    panel.touch();
    panel.fetch(0, tiles);
    Arrays.fill(rows, panel.height(), HEIGHT * panel.strips(), 0);
    Arrays.fill(sums, 0, HEIGHT * width, 0);
    int[] index = panel.rows();
    int step = stripsPerTile(panel);
    for (int t0 = tiles + (panel.strips() - tiles - 1) / step * step; t0 >= tiles; t0 -= step) {
      int t1 = Math.min(panel.strips(), t0 + step);
      int from = t0 == tiles ? width : HEIGHT * t0;
      if (from < index.length) {
        await.accept(index[from]);
      }
      for (int i = from, to = Math.min(index.length, HEIGHT * t1); i < to; i++) {
        rows[i] = u[index[i]];
      }
      CHOSEN.multiplyTransposed(g, width, t0, t1, rows, sums);
    }
    backwardTriangle(panel, y, rows);
    System.arraycopy(rows, 0, u, panel.first(), width);
  }

  /** Finds the same as if the later entries of u were 0, and writes them from a place on. */
  void backwardHeld(Panel panel, double[] y, double[] into, int first) {
    double[] rows = local(panel);
    Arrays.fill(rows, panel.width(), HEIGHT * Strips.count(panel.width()), 0);
    Arrays.fill(sums, 0, HEIGHT * panel.width(), 0);
    backwardTriangle(panel, y, rows);
    System.arraycopy(rows, 0, into, first, panel.width());
  }

  private void backwardTriangle(Panel panel, double[] y, double[] rows) {
    for (int t = Strips.count(panel.width()) - 1; t >= 0; t--) {
      backwardTile(panel, HEIGHT * t, y, rows);
      CHOSEN.multiplyTransposed(panel.values(), panel.width(), t, t + 1, rows, sums);
    }
  }

  /** Solves a diagonal tile. Written out, since loops this short cost more than their work. */
  private void backwardTile(Panel panel, int top, double[] y, double[] rows) {
    double[] g = panel.values();
    int at = panel.at(top, top);
    int columns = panel.width() - top;
    int y0 = panel.first();
    double u1 = rows[top + 1];
    double u2 = rows[top + 2];
    double u3 = rows[top + 3];
    double u4 = rows[top + 4];
    double u5 = rows[top + 5];
    double u6 = rows[top + 6];
    double u7 = rows[top + 7];
    if (columns > 7) {
      u7 = rest(y, y0, top + 7) * (1 / g[at + 63]);
      rows[top + 7] = u7;
    }
    if (columns > 6) {
      u6 = (rest(y, y0, top + 6) - g[at + 55] * u7) * (1 / g[at + 54]);
      rows[top + 6] = u6;
    }
    if (columns > 5) {
      u5 = (rest(y, y0, top + 5) - g[at + 47] * u7 - g[at + 46] * u6) * (1 / g[at + 45]);
      rows[top + 5] = u5;
    }
    if (columns > 4) {
      u4 =
          (rest(y, y0, top + 4) - g[at + 39] * u7 - g[at + 38] * u6 - g[at + 37] * u5)
              * (1 / g[at + 36]);
      rows[top + 4] = u4;
    }
    if (columns > 3) {
      u3 = lessLowerHalf(rest(y, y0, top + 3), g, at + 24, u4, u5, u6, u7) * (1 / g[at + 27]);
      rows[top + 3] = u3;
    }
    if (columns > 2) {
      double sum = lessLowerHalf(rest(y, y0, top + 2), g, at + 16, u4, u5, u6, u7);
      u2 = (sum - g[at + 19] * u3) * (1 / g[at + 18]);
      rows[top + 2] = u2;
    }
    if (columns > 1) {
      double sum = lessLowerHalf(rest(y, y0, top + 1), g, at + 8, u4, u5, u6, u7);
      u1 = (sum - g[at + 11] * u3 - g[at + 10] * u2) * (1 / g[at + 9]);
      rows[top + 1] = u1;
    }
    double sum = lessLowerHalf(rest(y, y0, top), g, at, u4, u5, u6, u7);
    rows[top] = (sum - g[at + 3] * u3 - g[at + 2] * u2 - g[at + 1] * u1) * (1 / g[at]);
  }

  private static double lessLowerHalf(
      double sum, double[] g, int at, double u4, double u5, double u6, double u7) {
    return sum - g[at + 7] * u7 - g[at + 6] * u6 - g[at + 5] * u5 - g[at + 4] * u4;
  }

  /** Returns a column's entry of y, less what the strips below its tile have summed. */
  private double rest(double[] y, int y0, int column) {
    int s = HEIGHT * column;
    return y[y0 + column]
        - (((sums[s] + sums[s + 1]) + (sums[s + 2] + sums[s + 3]))
            + ((sums[s + 4] + sums[s + 5]) + (sums[s + 6] + sums[s + 7])));
  }

  /** Returns Σ y · z / d over the columns of a path, for the sparse vector y and pivots d. */
  public double product(BitSet path, double[] z) {
    double[] y = sparse();
    double sum = 0;
    for (int p = path.nextSetBit(0); p >= 0; p = path.nextSetBit(p + 1)) {
      Panel panel = panels.get(p);
      for (int k = panel.first(); k < panel.end(); k++) {
        sum = fma(y[k] / panel.pivot(k - panel.first()), z[k], sum);
      }
    }
    return sum;
  }

  /** Sets the sparse vector back to zeros after work along a path. */
  void clear(BitSet path) {
    for (int p = path.nextSetBit(0); p >= 0; p = path.nextSetBit(p + 1)) {
      Arrays.fill(sparse(), panels.get(p).first(), panels.get(p).end(), 0);
    }
  }

  private double[] local(Panel panel) {
    if (local.length < HEIGHT * panel.strips()) {
      local = new double[2 * HEIGHT * panel.strips()];
    }
    return local;
  }
}
