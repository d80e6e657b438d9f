package org.restiff.fem.solver;

import org.restiff.cholesky.factor.Factor;
import org.restiff.fem.design.Design;
import org.restiff.fem.update.FactorUpdate;

/**
 * Estimates of time, in nanoseconds on one thread. They are fitted to the benchmark workloads and
 * read no clock, so the same input always takes the same route.
 */
final class CostModel {
  private static final double SUBSTITUTION_PER_ENTRY = 0.3;
  private static final double SUBSTITUTION_PER_UNKNOWN = 10;
  private static final double ASSEMBLY_PER_BAR = 250;
  private static final double ASSEMBLY_PER_BEAM = 1500;
  private static final double ORDERING_PER_ELEMENT = 5000;

  /** A probe is two solves of two substitutions each, and passes over the terms. */
  private static final double SUBSTITUTIONS_PER_PROBE = 5;

  /**
   * Fill lies on the paths of later changes, so a step reads it, rewrites it and solves with it.
   */
  private static final double FILL_PER_ENTRY = 1.5;

  /** How many times dearer terms are that make the pattern grow as they go. */
  private static final double GROWING = 4;

  /** Fill beyond this factor of the ordered size is worth ordering again. */
  private static final double SPOILED = 1.25;

  /** A deletion that leaves this much is followed by a new order at once, to give memory back. */
  private static final double BLOATED = 1.5;

  /** Condensing again what a change alters at one node costs what is saved on this many entries. */
  static final long ENTRIES_PER_CONDENSED_NODE = 1 << 19;

  /** Condensing a factor first costs what about this many steps then save. */
  static final int STEPS_BEFORE_CONDENSING = 32;

  private CostModel() {}

  static double substitution(Factor factor) {
    return SUBSTITUTION_PER_ENTRY * factor.storedEntries()
        + SUBSTITUTION_PER_UNKNOWN * factor.size();
  }

  private static double probe(Factor factor) {
    return SUBSTITUTIONS_PER_PROBE * substitution(factor);
  }

  /** Returns the cost of a fresh factor: assembly, its probe, its loads and their refinement. */
  private static double refactor(Design design, Factor factor) {
    return factor.factorCost()
        + ASSEMBLY_PER_BAR * design.elementCount()
        + ASSEMBLY_PER_BEAM * design.totals().beams()
        + probe(factor)
        + substitution(factor) * Math.sqrt(design.loadCases().size());
  }

  /** Returns whether a fresh factor is cheaper than an update; if outgrown, with a new order. */
  static boolean favoursRefactoring(
      Design design, Factor factor, FactorUpdate update, boolean outgrown) {
    if (update.updates() + update.downdates() <= 1) {
      return false;
    }
    double cost = update.cost(factor) + (update.isSevere() ? probe(factor) : 0);
    double ordering = ORDERING_PER_ELEMENT * design.elementCount();
    return outgrown
        ? GROWING * cost > ordering + refactor(design, factor)
        : cost > refactor(design, factor);
  }

  /**
   * Returns whether a factor has been updated often enough to be kept condensed, and a change to so
   * many nodes leaves enough of it as it was.
   */
  static boolean favoursCondensing(FactorState factored, int nodes) {
    return factored.steps() > STEPS_BEFORE_CONDENSING
        && ENTRIES_PER_CONDENSED_NODE * Math.max(2, nodes) <= factored.factor().storedEntries();
  }

  /** Returns what the fill since the last ordering costs a step, or 0 while there is little. */
  static double fill(FactorState factored) {
    long stored = factored.factor().storedEntries();
    long ordered = factored.origin().ordered();
    return isSpoiled(factored) ? FILL_PER_ENTRY * (stored - ordered) : 0;
  }

  static boolean isSpoiled(FactorState factored) {
    return factored.factor().storedEntries() > SPOILED * factored.origin().ordered();
  }

  static boolean isBloated(FactorState factored) {
    return factored.factor().storedEntries() > BLOATED * factored.origin().ordered();
  }

  /** Returns the share of a design's elements that a later one still has. */
  static double survivors(Design before, Design after) {
    return before.model().elements().stream()
        .mapToInt(old -> after.model().numbering().elementIndex(old.id()) < 0 ? 0 : 1)
        .average()
        .orElse(1);
  }

  /** Returns whether a change adds so many elements that the old order cannot suit them. */
  static boolean outgrows(Design before, Design after, Factor factor) {
    return after.elementCount() - before.elementCount() > 32 + Math.sqrt(factor.size());
  }

  /** Returns whether the time lost to fill and to corrections would have paid for a new factor. */
  static boolean isOverdue(Design design, FactorState factored) {
    double ordering = isSpoiled(factored) ? ORDERING_PER_ELEMENT * design.elementCount() : 0;
    return factored.waste() > 0
        && factored.waste() > ordering + refactor(design, factored.factor());
  }
}
