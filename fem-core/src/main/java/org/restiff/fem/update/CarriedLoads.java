package org.restiff.fem.update;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.restiff.cholesky.factor.Factor;
import org.restiff.fem.algebra.Vectors;
import org.restiff.fem.design.CaseLoads;
import org.restiff.fem.design.Design;
import org.restiff.fem.design.Joint;
import org.restiff.fem.equation.AppliedLoads;
import org.restiff.fem.equation.Equations;
import org.restiff.fem.equation.Response;
import org.restiff.fem.equation.Unknowns;

/** Keeps the right-hand sides that the factor carries equal to those of the design. */
public final class CarriedLoads {
  /** A change to more than one in this many nodes replaces the carried loads. */
  private static final int FEW_NODES = 16;

  /**
   * They keep the rounding of every load that has passed, so none may have been this much larger.
   */
  private static final double FADED = 1e3;

  private CarriedLoads() {}

  /** Replaces them all, at the cost of a forward solve. */
  public static void replace(Equations equations, AppliedLoads applied) {
    Design design = equations.design();
    applied.follow(design);
    double[][] sides = new double[design.loadCases().size()][];
    for (int c = 0; c < sides.length; c++) {
      CaseLoads loads = design.loadCases().get(c);
      double[] side = applied.of(loads);
      if (loads.imposes()) {
        double[] settlements = new double[side.length];
        loads.settlements().addTo(design, settlements);
        Response restrained = equations.respond(loads, side, settlements);
        if (!design.ties().isEmpty()) {
          // The forces of terms that cannot strain reach no unknown, but their rounding would.
          equations.terms().clearLocked(restrained);
          equations.terms().balance(restrained, side);
        }
        side = restrained.unbalanced();
      }
      sides[c] = equations.byUnknown(side);
    }
    equations.factor().carry(sides);
  }

  /** Returns whether a change to some nodes can be followed by {@link #revise}, and faster. */
  public static boolean isLocal(Design before, Design after, int[] nodes) {
    boolean local =
        after.loadCases().equals(before.loadCases())
            && after.ties().equals(before.ties())
            && nodes.length <= FEW_NODES + after.nodeCount() / FEW_NODES;
    for (int node : nodes) {
      // A master that becomes live takes on the loads of all its followers.
      local =
          local
              && (!after.ties().covers(node)
                  || after.joint(node).live() == before.joint(node).live());
    }
    return local;
  }

  /**
   * Adds what a change does to the same load cases at some nodes, at the cost of their paths.
   *
   * @param peaks for each load case, the largest load that has been revised since they were last
   *     replaced; empty for none
   * @return the new peaks, or null if the loads have fallen so far that they must be replaced
   */
  public static double @Nullable [] revise(
      Factor factor, Unknowns unknowns, Design before, Design after, int[] nodes, double[] peaks) {
    int cases = after.loadCases().size();
    SortedMap<Integer, double[]> byUnknown = new TreeMap<>();
    double[] newPeaks = Arrays.copyOf(peaks, cases);
    for (int c = 0; c < cases; c++) {
      int column = c;
      CaseLoads loads = after.loadCases().get(c);
      double largest = 0;
      boolean changed = false;
      for (int node : nodes) {
        if (!mayDiffer(loads, before, after, node)) {
          continue;
        }
        double[] now = loads.rightHandSide(after, node);
        double[] difference = difference(loads, before, node, now);
        largest = Math.max(largest, size(after, node, now));
        double change = size(after, node, difference);
        changed |= change > 0;
        newPeaks[c] = Math.max(newPeaks[c], change);
        unknowns.forEachUnknown(
            after,
            node,
            difference,
            0,
            (unknown, load) ->
                byUnknown.computeIfAbsent(unknown, unused -> new double[cases])[column] += load);
      }
      double least = newPeaks[c] / FADED;
      if (changed
          && largest < least
          && Arrays.stream(loads.reached(after))
              .noneMatch(node -> size(after, node, loads.rightHandSide(after, node)) >= least)) {
        return null;
      }
    }
    if (!byUnknown.isEmpty()) {
      double[][] changes = new double[cases][];
      Arrays.setAll(changes, c -> byUnknown.values().stream().mapToDouble(all -> all[c]).toArray());
      int[] rows = byUnknown.keySet().stream().mapToInt(Integer::intValue).toArray();
      factor.addToCarried(rows, changes);
    }
    return newPeaks;
  }

  /** Forces on nodes alone depend on no element, but for the directions that those make live. */
  private static boolean mayDiffer(CaseLoads loads, Design before, Design after, int node) {
    return loads.onMembers()
        || loads.imposes()
        || node >= before.nodeCount()
        || before.joint(node).live() != after.joint(node).live();
  }

  /** Returns the size of a node's loads as they are carried: over the root of the stiffness. */
  private static double size(Design design, int node, double[] loads) {
    double[] largest = {0};
    for (int d = 0; d < 6; d++) {
      double load = loads[d];
      if (load != 0) {
        design
            .ties()
            .forEachMaster(
                node,
                d,
                (master, share) -> {
                  Joint joint = design.joint(master / 6);
                  if (joint.isLive(master % 6)) {
                    largest[0] =
                        Vectors.larger(
                            largest[0], share * load / Math.sqrt(joint.stiffness(master % 6)));
                  }
                });
      }
    }
    return largest[0];
  }

  private static double[] difference(CaseLoads loads, Design before, int node, double[] now) {
    double[] difference = now.clone();
    if (node < before.nodeCount()) {
      double[] old = loads.rightHandSide(before, node);
      for (int d = 0; d < 6; d++) {
        difference[d] -= before.isLive(node, d) || before.ties().covers(node) ? old[d] : 0;
      }
    }
    return difference;
  }
}
