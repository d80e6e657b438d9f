package org.restiff.cholesky.solve;

import static org.restiff.cholesky.kernel.Kernel.GATHER_LANES;
import static org.restiff.cholesky.kernel.Kernels.CHOSEN;
import static org.restiff.cholesky.kernel.Machine.fma;
import static org.restiff.cholesky.kernel.Strips.HEIGHT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.restiff.cholesky.kernel.Prefetch;
import org.restiff.cholesky.storage.Panel;
import org.restiff.cholesky.storage.Panels;

/**
 * The narrow panels below the root of a subtree, as u(J) = w(J) + U u(R). Here U is that of a
 * {@link PartitionedInverse}, and w is what a carried load gives while the rows R are held.
 *
 * <p>They lie in one array, in the order of a back substitution. That then solves no triangle and
 * reads a single stream, which measured half the time that their strips take.
 */
final class CondensedSubtree {
  /** Wider panels are read fast as they are, and take long to condense again. */
  static final int WIDEST = 2 * GATHER_LANES;

  private final Panels panels;

  /** The panels, the root last. The arrays below count those before it backwards from 0. */
  private final int[] members;

  private final int[] first;

  /** Where each panel's entries of w begin. One that is too wide has none. */
  private final int[] columnStart;

  private final int[] rowStart;
  private final int[] valueStart;

  /** The rows R, and for each of them its column of U. */
  private final int[] rows;

  private final double[] values;

  /** For each carried load, w. */
  private double[][] held = {};

  /** Lays out a subtree, whose values are still to be {@linkplain #revise worked out}. */
  CondensedSubtree(Panels panels, int[] members) {
    this.panels = panels;
    this.members = members;
    int count = members.length - 1;
    first = new int[count];
    columnStart = new int[count + 1];
    rowStart = new int[count + 1];
    valueStart = new int[count + 1];
    for (int i = 0; i < count; i++) {
      Panel panel = panels.get(member(i));
      first[i] = panel.first();
      columnStart[i + 1] = columnStart[i] + columnsOf(panel);
      rowStart[i + 1] = rowStart[i] + rowsOf(panel);
      valueStart[i + 1] = Math.addExact(valueStart[i], columnsOf(panel) * rowsOf(panel));
    }
    rows = new int[rowStart[count]];
    values = new double[valueStart[count] + GATHER_LANES];
  }

  private static int columnsOf(Panel panel) {
    return panel.width() <= WIDEST ? panel.width() : 0;
  }

  private static int rowsOf(Panel panel) {
    return panel.width() <= WIDEST ? panel.height() - panel.width() : 0;
  }

  private int member(int i) {
    return members[members.length - 2 - i];
  }

  /** Returns how many columns the i-th panel below the root has, or 0 if it is not condensed. */
  int width(int i) {
    return columnStart[i + 1] - columnStart[i];
  }

  int first(int i) {
    return first[i];
  }

  /** Returns whether this has room for a subtree, of which just some panels have been altered. */
  boolean fits(int[] subtree, BitSet altered) {
    boolean fits = Arrays.equals(members, subtree);
    for (int p = altered.nextSetBit(members[0]);
        fits && p >= 0 && p <= member(0);
        p = altered.nextSetBit(p + 1)) {
      int place = Arrays.binarySearch(members, p);
      int i = members.length - 2 - place;
      fits =
          place < 0
              || (panels.get(p).first() == first[i]
                  && columnsOf(panels.get(p)) == width(i)
                  && rowsOf(panels.get(p)) == rowStart[i + 1] - rowStart[i]);
    }
    return fits;
  }

  /** Works out the altered panels again, and w of all if the loads have been replaced. */
  void revise(IntPredicate altered, boolean replaced, double[][] carried, Substitution work) {
    if (held.length != carried.length) {
      held = new double[carried.length][columnStart[first.length]];
    }
    for (int i = 0; i < first.length; i++) {
      boolean stale = altered.test(member(i));
      if (width(i) > 0 && (stale || replaced)) {
        Panel panel = panels.get(member(i));
        if (stale) {
          condense(i, panel);
        }
        for (int c = 0; c < carried.length; c++) {
          work.backwardHeld(panel, carried[c], held[c], columnStart[i]);
        }
      }
    }
  }

  private void condense(int i, Panel panel) {
    int width = panel.width();
    System.arraycopy(panel.rows(), width, rows, rowStart[i], panel.height() - width);
    double[] strip = new double[HEIGHT * width];
    for (int row = width, at = valueStart[i]; row < panel.height(); row++) {
      if (row == width || row % HEIGHT == 0) {
        condenseStrip(panel, row / HEIGHT, strip);
      }
      for (int c = 0; c < width; c++) {
        values[at++] = strip[HEIGHT * c + row % HEIGHT];
      }
    }
  }

  /**
   * Finds the columns of U for the rows of a strip, laid out as that is. A blocked substitution is
   * no faster on so few, and compiling it measured a third of a second in a short run.
   */
  private static void condenseStrip(Panel panel, int t, double[] u) {
    double[] g = panel.values();
    for (int c = panel.width() - 1; c >= 0; c--) {
      int at = panel.at(HEIGHT * t, c);
      double s0 = g[at];
      double s1 = g[at + 1];
      double s2 = g[at + 2];
      double s3 = g[at + 3];
      double s4 = g[at + 4];
      double s5 = g[at + 5];
      double s6 = g[at + 6];
      double s7 = g[at + 7];
      for (int i = panel.width() - 1; i > c; i--) {
        double entry = g[panel.at(i, c)];
        s0 = fma(entry, u[HEIGHT * i], s0);
        s1 = fma(entry, u[HEIGHT * i + 1], s1);
        s2 = fma(entry, u[HEIGHT * i + 2], s2);
        s3 = fma(entry, u[HEIGHT * i + 3], s3);
        s4 = fma(entry, u[HEIGHT * i + 4], s4);
        s5 = fma(entry, u[HEIGHT * i + 5], s5);
        s6 = fma(entry, u[HEIGHT * i + 6], s6);
        s7 = fma(entry, u[HEIGHT * i + 7], s7);
      }
      double scale = -1 / panel.pivot(c);
      u[HEIGHT * c] = scale * s0;
      u[HEIGHT * c + 1] = scale * s1;
      u[HEIGHT * c + 2] = scale * s2;
      u[HEIGHT * c + 3] = scale * s3;
      u[HEIGHT * c + 4] = scale * s4;
      u[HEIGHT * c + 5] = scale * s5;
      u[HEIGHT * c + 6] = scale * s6;
      u[HEIGHT * c + 7] = scale * s7;
    }
  }

  /** Prepares for a pass over all of it. */
  void touch() {
    Prefetch.pages(values, 0, values.length);
  }

  /** Finds the i-th panel's entries of u, for a carried load, from the later ones. */
  void recover(int i, int load, double[] u, double[] sums) {
    int width = width(i);
    System.arraycopy(held[load], columnStart[i], sums, 0, width);
    CHOSEN.gatherProduct(values, valueStart[i], width, rows, rowStart[i], rowStart[i + 1], u, sums);
    System.arraycopy(sums, 0, u, first[i], width);
  }
}
