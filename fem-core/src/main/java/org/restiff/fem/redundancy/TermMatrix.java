package org.restiff.fem.redundancy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.restiff.cholesky.kernel.Kernel;
import org.restiff.cholesky.kernel.Machine;
import org.restiff.cholesky.term.Term;
import org.restiff.fem.algebra.CompressedRows;
import org.restiff.fem.design.Design;
import org.restiff.fem.element.FiniteElement;
import org.restiff.fem.equation.Equations;

/**
 * The terms of a design on its unknowns, packed by compressed columns for passes over all of them.
 * With each scaled to weight 1 they form X, and K = XXᵀ. The holds are left out: they act on
 * motions that strain no element, which no term can excite. Immutable.
 */
public final class TermMatrix {
  private static final int LANES = Kernel.ROW_LANES;

  private final Design design;
  private final int[] start;
  private final double[] roots;

  /** For each entry: where its unknown's row of a block begins, and its coefficient · weight. */
  private final int[] rowAt;

  private final double[] value;
  private final CompressedRows transposed;

  /** Packs the terms. Those that are released or inactive are empty. */
  public TermMatrix(Equations equations) {
    design = equations.design();
    start = new int[design.termCount() + 1];
    roots = new double[design.termCount()];
    int entries = 0;
    for (int index = 0; index < design.elementCount(); index++) {
      entries = Math.addExact(entries, design.reduced(index).coefficientCount());
    }
    rowAt = new int[entries];
    value = new double[entries];
    int[] rows = new int[6 * design.nodeCount()];
    Arrays.setAll(
        rows,
        at ->
            design.isLive(at / 6, at % 6)
                ? Math.multiplyExact(LANES, equations.unknowns().unknown(at / 6, at % 6))
                : -1);
    for (int index = 0; index < design.elementCount(); index++) {
      pack(design.reduced(index), rows);
    }
    transposed = new CompressedRows(equations.unknowns().size(), start, rowAt, value);
  }

  private void pack(FiniteElement element, int[] rows) {
    for (int own = 0, term = element.firstTerm(); own < element.termCount(); own++, term++) {
      double weight = element.active() ? element.weight(own) : 0;
      int end = start[term];
      for (int place = 0; weight > 0 && place < element.nodes().length; place++) {
        for (int d = 0; d < element.width(); d++) {
          int row = rows[6 * element.nodes()[place] + d];
          if (row >= 0 && element.coefficient(own, place, d) != 0) {
            rowAt[end] = row;
            value[end++] = weight * element.coefficient(own, place, d);
          }
        }
      }
      roots[term] = Math.sqrt(weight);
      start[term + 1] = end;
    }
  }

  /** Returns the numbers of those terms of some elements that have a stiffness. */
  public int[] termsOf(int... elements) {
    IntStream.Builder terms = IntStream.builder();
    for (int index : elements) {
      FiniteElement element = design.element(index);
      for (int own = 0; own < element.termCount(); own++) {
        if (roots[element.firstTerm() + own] > 0) {
          terms.add(element.firstTerm() + own);
        }
      }
    }
    return terms.build().toArray();
  }

  /** Returns the degree of static indeterminacy: the terms less the equations. */
  int degree() {
    int stiff = (int) Arrays.stream(roots).filter(root -> root > 0).count();
    return stiff + design.totals().holds() - design.totals().unknowns();
  }

  /** Returns the square root of a term's weight, or 0 if it is empty. */
  public double root(int term) {
    return roots[term];
  }

  /** Returns a copy of a column of X. */
  public Term column(int term) {
    Term x =
        new Term(
            1, new int[start[term + 1] - start[term]], new double[start[term + 1] - start[term]]);
    for (int i = 0; i < x.index().length; i++) {
      x.index()[i] = rowAt[start[term] + i] / LANES;
      x.value()[i] = value[start[term] + i] / roots[term];
    }
    return x;
  }

  /** Writes a term's force under each column of a block of displacements. */
  public void forces(int term, double[] block, double[] into, int first) {
    transposed.multiply(term, block, into, first);
  }

  /** Returns the same under one of them, bit for bit. */
  public double force(int term, double[] block, int lane) {
    double sum = 0;
    for (int at = start[term]; at < start[term + 1]; at++) {
      sum = Machine.fma(block[rowAt[at] + lane], value[at], sum);
    }
    return sum;
  }

  /** Returns |x|ᵀu for a column of X. */
  public double gross(int term, double[] u) {
    double sum = 0;
    for (int at = start[term]; at < start[term + 1]; at++) {
      sum += Math.abs(value[at]) / roots[term] * u[rowAt[at] / LANES];
    }
    return sum;
  }
}
