package org.restiff.cholesky.storage;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.restiff.cholesky.kernel.Strips;

/**
 * Everything that a modification can change, with exact undo: the panels and the carried loads.
 *
 * <p>Within a checkpoint, the first write to a panel goes to another array and the old one is kept.
 * Rolling back is then a swap of references, and a modification that reads each entry once and
 * writes it once pays for no copy.
 */
@SuppressWarnings("ArrayRecordComponent")
public final class Storage {
  /** New unknowns share a panel up to the freedoms of one node. */
  public static final int APPENDED_WIDTH = 6;

  /** A panel as it was, and its columns of the loads that were then carried. */
  private record Saved(Panel panel, double[][] carried, double[] slices) {}

  private static final class Checkpoint {
    final int panelCount;
    final double[][] carried;
    final Map<Integer, Saved> saved = new HashMap<>();
    long kept;

    Checkpoint(int panelCount, double[][] carried) {
      this.panelCount = panelCount;
      this.carried = carried;
    }

    /** Keeps a panel unless it is newer than this or is kept already, and says whether it did. */
    boolean keep(int p, Saved old) {
      boolean wanted = p < panelCount && saved.putIfAbsent(p, old) == null;
      kept += wanted ? old.panel().values().length : 0;
      return wanted;
    }
  }

  private final Panels panels;
  private final ArrayPool pool = new ArrayPool();
  private final Deque<Checkpoint> checkpoints = new ArrayDeque<>();

  /** For each carried load f, the y with G D⁻¹ y = f: in effect one more row of G. */
  private double[][] carried;

  private BitSet altered = new BitSet();

  /** Takes over the panels and the carried loads. */
  public Storage(Panels panels, double[][] carried) {
    this.panels = panels;
    this.carried = carried;
  }

  /** Returns an independent copy, without the checkpoints. */
  public Storage copy() {
    return new Storage(panels.copy(double[]::clone), copyOf(carried));
  }

  public static double[][] copyOf(double[][] columns) {
    return Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
  }

  public Panels panels() {
    return panels;
  }

  public double[][] carried() {
    return carried;
  }

  public void carry(double[][] forwardSolved) {
    carried = forwardSolved;
  }

  /**
   * Returns the panels whose rows, values or part of the carried loads may have changed since the
   * last call. Loads that have been replaced show only in being another array.
   */
  public BitSet takeAltered() {
    BitSet taken = altered;
    altered = new BitSet();
    return taken;
  }

  public double[] borrow(int length) {
    return pool.take(length);
  }

  /** Pools an array. Each level of undo that is dropped can free panels of other lengths. */
  public void recycle(double[] array) {
    pool.give(array, panels.stored() / 4 * (5 + checkpoints.size()) + 100_000);
  }

  /**
   * Prepares a panel for having all its values rewritten, and returns the old ones. The panel's own
   * array is then either that same one, or another with any content.
   */
  public double[] rewrite(int p) {
    altered.set(p);
    Panel old = panels.get(p);
    if (mustSave(p)) {
      Panel fresh = old.with(pool.take(old.length()));
      save(p);
      panels.set(p, fresh);
    }
    return old.values();
  }

  /** Returns a panel whose values and carried loads may be changed in place. */
  public Panel writable(int p) {
    double[] old = rewrite(p);
    Panel panel = panels.get(p);
    if (panel.values() != old) {
      System.arraycopy(old, 0, panel.values(), 0, panel.length());
    }
    return panel;
  }

  /** Grows the pattern until a vector with these ascending rows fits. */
  public void include(int[] rows) {
    panels.include(rows, this::widen);
  }

  private void widen(int[] rows, int p) {
    altered.set(p);
    Panel old = panels.get(p);
    int width = old.width();
    int length = Strips.offset(width, Strips.count(rows.length));
    double[] values = pool.take(length);
    int sameStrips = Arrays.mismatch(rows, old.rows()) / Strips.HEIGHT;
    int same = Strips.offset(width, sameStrips);
    System.arraycopy(old.values(), 0, values, 0, same);
    Arrays.fill(values, same, length, 0);
    int to = Strips.HEIGHT * sameStrips;
    for (int i = to; i < old.height(); i++) {
      while (rows[to] != old.rows()[i]) {
        to++;
      }
      int source = Strips.rowOffset(width, i);
      int target = Strips.rowOffset(width, to);
      int end = Strips.HEIGHT * Math.min(width, i + 1);
      for (int c = 0; c < end; c += Strips.HEIGHT) {
        values[target + c] = old.values()[source + c];
      }
    }
    boolean keep = mustSave(p);
    if (keep) {
      save(p);
    }
    panels.set(p, new Panel(old.first(), width, rows, values));
    if (!keep) {
      recycle(old.values());
    }
  }

  /** Adds unknowns with these diagonal entries, no coupling and no load. */
  public void append(double[] diagonal) {
    int first = panels.size();
    int size = first + diagonal.length;
    for (int c = 0; c < carried.length; c++) {
      if (carried[c].length < size) {
        carried[c] = Arrays.copyOf(carried[c], size + size / 4);
      }
      Arrays.fill(carried[c], first, size, 0);
    }
    while (panels.size() < size) {
      panels.append(Math.min(APPENDED_WIDTH, size - panels.size()));
      Panel shape = panels.get(panels.count() - 1);
      double[] values = new double[shape.length()];
      for (int c = 0; c < shape.width(); c++) {
        values[shape.at(c, c)] = diagonal[shape.first() + c - first];
      }
      panels.set(panels.count() - 1, shape.with(values));
      altered.set(panels.count() - 1);
    }
  }

  /** Returns how many values the oldest checkpoint keeps. */
  long kept() {
    return checkpoints.getFirst().kept;
  }

  void checkpoint() {
    checkpoints.addLast(new Checkpoint(panels.count(), carried));
  }

  void rollback() {
    Checkpoint newest = checkpoints.removeLast();
    for (Map.Entry<Integer, Saved> entry : newest.saved.entrySet()) {
      Saved saved = entry.getValue();
      Panel old = saved.panel();
      double[] replaced = panels.get(entry.getKey()).values();
      panels.set(entry.getKey(), old);
      altered.set(entry.getKey());
      for (int c = 0; c < saved.carried().length; c++) {
        System.arraycopy(
            saved.slices(), c * old.width(), saved.carried()[c], old.first(), old.width());
      }
      if (replaced != old.values()) {
        recycle(replaced);
      }
    }
    panels.truncate(newest.panelCount);
    carried = newest.carried;
  }

  void commit() {
    Checkpoint newest = checkpoints.removeLast();
    Checkpoint outer = checkpoints.peekLast();
    for (Map.Entry<Integer, Saved> entry : newest.saved.entrySet()) {
      if (outer == null || !outer.keep(entry.getKey(), entry.getValue())) {
        recycle(entry.getValue().panel().values());
      }
    }
  }

  void forgetOldest() {
    for (Saved saved : checkpoints.removeFirst().saved.values()) {
      recycle(saved.panel().values());
    }
  }

  private boolean mustSave(int p) {
    Checkpoint newest = checkpoints.peekLast();
    return newest != null && p < newest.panelCount && !newest.saved.containsKey(p);
  }

  private void save(int p) {
    Panel panel = panels.get(p);
    double[] slices = new double[carried.length * panel.width()];
    for (int c = 0; c < carried.length; c++) {
      System.arraycopy(carried[c], panel.first(), slices, c * panel.width(), panel.width());
    }
    checkpoints.getLast().keep(p, new Saved(panel, carried, slices));
  }
}
