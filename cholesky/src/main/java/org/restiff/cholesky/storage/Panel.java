package org.restiff.cholesky.storage;

import java.util.Arrays;
import org.restiff.cholesky.kernel.Prefetch;
import org.restiff.cholesky.kernel.Strips;
import org.restiff.cholesky.term.EntryConsumer;

/**
 * Neighbouring columns of the factor that share their rows.
 *
 * @param first the first column
 * @param width how many columns there are
 * @param rows the rows, ascending and beginning with the panel's own columns; never changed
 * @param values the entries, laid out as {@link Strips} says; may be longer than needed, and is
 *     empty in a pattern
 */
@SuppressWarnings("ArrayRecordComponent")
public record Panel(int first, int width, int[] rows, double[] values) {
  /** Wider panels scatter less often in a factorization; four strips of this one fill 32 KB. */
  public static final int MAX_WIDTH = 128;

  public static final double[] NO_VALUES = {};

  public Panel with(double[] newValues) {
    return new Panel(first, width, rows, newValues);
  }

  /** Returns the column after the last. */
  public int end() {
    return first + width;
  }

  public int height() {
    return rows.length;
  }

  public int strips() {
    return Strips.count(rows.length);
  }

  /** Returns how many values the panel stores, padding included. */
  public int length() {
    return Strips.offset(width, strips());
  }

  /** Returns how many entries lie on or below the diagonal. */
  public long entries() {
    return (long) width * rows.length - (long) width * (width - 1) / 2;
  }

  /** Returns where an entry is in the values, by its row and column within the panel. */
  public int at(int row, int column) {
    return Strips.rowOffset(width, row) + Strips.HEIGHT * column;
  }

  public double pivot(int column) {
    return values[at(column, column)];
  }

  /** Brings strips [t0, t1) into the cache. */
  public void fetch(int t0, int t1) {
    Prefetch.range(values, Strips.offset(width, t0), Strips.offset(width, t1));
  }

  /** Has the addresses of all its values translated. */
  public void touch() {
    Prefetch.pages(values, 0, length());
  }

  /** Hands over the panel's rows of the upper triangular R = D^(−1/2) Gᵀ. */
  public void forEachEntry(EntryConsumer consumer) {
    for (int c = 0; c < width; c++) {
      double root = Math.sqrt(pivot(c));
      for (int i = c; i < height(); i++) {
        consumer.accept(first + c, rows[i], i == c ? root : values[at(i, c)] / root);
      }
    }
  }

  /** Returns the place of a row of the factor in this panel, or a negative number. */
  public int find(int row) {
    return Arrays.binarySearch(rows, row);
  }
}
