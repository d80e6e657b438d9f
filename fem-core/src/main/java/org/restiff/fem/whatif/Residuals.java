package org.restiff.fem.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.restiff.cholesky.term.EntryConsumer;
import org.restiff.cholesky.term.LowerTriangle;
import org.restiff.cholesky.term.Term;
import org.restiff.fem.algebra.CompressedRows;
import org.restiff.fem.algebra.Vectors;
import org.restiff.fem.equation.Assembly;
import org.restiff.fem.equation.Equations;
import org.restiff.fem.lowrank.Batch;

/** Checks a block of solutions against the stiffness, as assembled from the elements. Immutable. */
final class Residuals {
  /** K without its zeros. */
  private final CompressedRows stiffness;

  private final double norm;

  Residuals(Equations equations) {
    LowerTriangle k = Assembly.of(equations.design(), equations.unknowns(), element -> false);
    int[] start = new int[k.size() + 1];
    forEachEntry(k, (row, column, entry) -> start[row + 1]++);
    for (int row = 0; row < k.size(); row++) {
      start[row + 1] += start[row];
    }
    int[] rowAt = new int[start[k.size()]];
    double[] value = new double[rowAt.length];
    int[] next = start.clone();
    forEachEntry(
        k,
        (row, column, entry) -> {
          rowAt[next[row]] = Batch.LANES * column;
          value[next[row]++] = entry;
        });
    stiffness = new CompressedRows(k.size(), start, rowAt, value);
    norm = equations.terms().norm();
  }

  private static void forEachEntry(LowerTriangle k, EntryConsumer consumer) {
    for (int column = 0; column < k.size(); column++) {
      for (int at = k.start()[column]; at < k.start()[column + 1]; at++) {
        if (k.value()[at] != 0) {
          consumer.accept(k.row()[at], column, k.value()[at]);
          if (k.row()[at] != column) {
            consumer.accept(column, k.row()[at], k.value()[at]);
          }
        }
      }
    }
  }

  /** Returns ‖x − Kz‖∞ / ‖K‖∞ for each column x, and its solution z in a block. */
  double[] of(List<Term> columns, double[] block) {
    SortedMap<Integer, double[]> loaded = new TreeMap<>();
    for (int lane = 0; lane < columns.size(); lane++) {
      Term x = columns.get(lane);
      for (int i = 0; i < x.index().length; i++) {
        loaded.computeIfAbsent(x.index()[i], row -> new double[Batch.LANES])[lane] = x.value()[i];
      }
    }
    double[] largest = new double[Batch.LANES];
    double[] forces = new double[Batch.LANES];
    double[] none = new double[Batch.LANES];
    int row = 0;
    for (Map.Entry<Integer, double[]> load : loaded.entrySet()) {
      for (; row <= load.getKey(); row++) {
        check(row, row == load.getKey() ? load.getValue() : none, block, forces, largest);
      }
    }
    for (; row < stiffness.rows(); row++) {
      check(row, none, block, forces, largest);
    }
    Arrays.setAll(largest, lane -> Vectors.ratio(largest[lane], norm));
    return largest;
  }

  private void check(int row, double[] loads, double[] block, double[] forces, double[] largest) {
    stiffness.multiply(row, block, forces, 0);
    for (int lane = 0; lane < Batch.LANES; lane++) {
      largest[lane] = Vectors.larger(largest[lane], loads[lane] - forces[lane]);
    }
  }
}
