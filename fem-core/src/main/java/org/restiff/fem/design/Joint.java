package org.restiff.fem.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.restiff.fem.algebra.Subspace;
import org.restiff.fem.algebra.UnitMotion;
import org.restiff.fem.constraint.ConstraintMap;
import org.restiff.fem.constraint.Transformation;
import org.restiff.fem.element.Directions;
import org.restiff.fem.element.Elements;
import org.restiff.fem.element.FiniteElement;
import org.restiff.fem.model.Model;
import org.restiff.fem.model.Numbering;

/**
 * What the elements, the ties and the support at a node make of its six directions. Immutable.
 *
 * <p>A direction is <em>fixed</em> by the support; or dependent on others; or <em>idle</em>, if no
 * element touches the node's translations or its rotations as the case may be; or else
 * <em>live</em>. Only live ones have rows in the stiffness matrix. A motion among them that strains
 * nothing, about any axis, gets a <em>hold</em>: a term of about the node's own stiffness, which no
 * other motion feels.
 */
public final class Joint {

  private static final int TRIPLE = 0b111;

  private final int[] elements;
  private final int[] coupled;
  private final int fixed;
  private final int live;
  private final int idle;
  private final List<UnitMotion> loose;
  private final double translationStiffness;
  private final double rotationStiffness;

  /** The live motions of this node alone that strain nothing. */
  private final List<UnitMotion> unstiffened;

  /** Those, and the rotations at which spins are held. */
  private final List<UnitMotion> holds;

  private final @Nullable FiniteElement holding;
  private final double rowSum;

  /** Works out the joints of one design, one after another. */
  record Builder(
      Model model,
      ConstraintMap ties,
      List<FiniteElement> elements,
      List<FiniteElement> reduced,
      Subspace span,
      NodeRows rows) {
    Builder(
        Model model,
        ConstraintMap ties,
        List<FiniteElement> elements,
        List<FiniteElement> reduced) {
      this(model, ties, elements, reduced, new Subspace(), new NodeRows());
    }

    /** Returns the joint of a node, given the elements there. */
    Joint build(int node, int[] attached) {
      return new Joint(this, node, attached);
    }
  }

  private Joint(Builder design, int node, int[] elements) {
    Numbering numbering = design.model.numbering();
    ConstraintMap ties = design.ties;
    this.elements = elements;
    coupled = ties.followers(node).length == 0 ? elements : coupled(numbering, ties, node);
    int existing = Directions.existing(design.model);
    fixed = ties.covers(node) ? 0 : Directions.mask(numbering.fix(node)) & existing;
    int free = existing & ~fixed & ~ties.dependent(node);

    List<FiniteElement> own = active(elements, design.elements);
    List<FiniteElement> felt = ties.covers(node) ? active(coupled, design.reduced) : own;
    translationStiffness = trace(felt, node, 0);
    rotationStiffness = trace(felt, node, UnitMotion.ROTATION);

    int touched =
        (translationStiffness > 0 ? TRIPLE : 0)
            | (rotationStiffness > 0 ? TRIPLE << UnitMotion.ROTATION : 0);
    live = free & touched;
    idle = free & ~live;

    design.rows.clear();
    own.forEach(element -> design.rows.add(element, node));
    rowSum = design.rows.largestSum(live | ties.dependent(node));

    List<UnitMotion> found = new ArrayList<>(0);
    for (int offset = 0; offset < 6; offset += 3) {
      int axes = live >> offset & TRIPLE;
      if (axes != 0) {
        design.span.setToResisted(felt, node, offset);
        found.addAll(design.span.complement(offset, axes, Directions.PARALLEL));
      }
    }
    unstiffened = List.copyOf(found);
    holds = unstiffened;
    holding = holding(node);
    loose = lacks(0) || ties.covers(node) ? findLoose(ties, node, !own.isEmpty()) : List.of();
  }

  private Joint(Joint other, int node, List<UnitMotion> holds) {
    elements = other.elements;
    coupled = other.coupled;
    fixed = other.fixed;
    live = other.live;
    idle = other.idle;
    loose = other.loose;
    translationStiffness = other.translationStiffness;
    rotationStiffness = other.rotationStiffness;
    rowSum = other.rowSum;
    unstiffened = other.unstiffened;
    this.holds = holds;
    holding = holding(node);
  }

  /** Returns this joint with spins held in just the directions of a mask. */
  Joint holdingSpins(int node, int mask) {
    if (mask == 0 && holds.size() == unstiffened.size()) {
      return this;
    }
    List<UnitMotion> all = new ArrayList<>(unstiffened);
    IntStream.range(0, 6)
        .filter(d -> (mask >> d & 1) != 0)
        .forEach(d -> all.add(UnitMotion.along(d)));
    return all.equals(holds) ? this : new Joint(this, node, List.copyOf(all));
  }

  private @Nullable FiniteElement holding(int node) {
    return holds.isEmpty()
        ? null
        : Elements.grounding(
            node,
            holds.stream().map(UnitMotion::toArray).toList(),
            holds.stream().mapToDouble(this::weight).toArray());
  }

  private static int[] coupled(Numbering numbering, ConstraintMap ties, int node) {
    IntStream.Builder all = IntStream.builder();
    Arrays.stream(numbering.elementsAt(node)).forEach(all);
    for (int follower : ties.followers(node)) {
      for (int element : numbering.elementsAt(follower)) {
        all.add(element);
      }
    }
    return Scope.distinct(all);
  }

  private static List<FiniteElement> active(int[] indices, List<FiniteElement> all) {
    List<FiniteElement> active = new ArrayList<>(indices.length);
    for (int index : indices) {
      if (all.get(index).active()) {
        active.add(all.get(index));
      }
    }
    return active;
  }

  private static double trace(List<FiniteElement> elements, int node, int offset) {
    double sum = 0;
    for (FiniteElement element : elements) {
      int place = element.placeOf(node);
      for (int term = 0; offset < element.width() && term < element.termCount(); term++) {
        for (int d = offset; d < offset + 3; d++) {
          double x = element.coefficient(term, place, d);
          sum += element.weight(term) * x * x;
        }
      }
    }
    return sum;
  }

  /** Returns the unresisted motions that translate a node in a direction that is in use. */
  private List<UnitMotion> findLoose(ConstraintMap ties, int node, boolean connected) {
    List<UnitMotion> found = new ArrayList<>();
    for (int offset = 0; offset < 6; offset += 3) {
      for (UnitMotion unit : unresisted(offset)) {
        boolean translates = false;
        for (var moved : Transformation.motion(ties, node, unit.toArray()).entrySet()) {
          int inUse = connected && moved.getKey() == node ? TRIPLE : ties.tied(moved.getKey());
          for (int d = 0; d < 3; d++) {
            translates |=
                (inUse >> d & 1) != 0 && Math.abs(moved.getValue()[d]) > Directions.PARALLEL;
          }
        }
        if (translates) {
          found.add(unit);
        }
      }
    }
    return List.copyOf(found);
  }

  /** Returns the elements whose reduced terms reach this node: its own and its followers'. */
  public int[] coupled() {
    return coupled;
  }

  /** Returns the elements here, active or not, in an array that is to be read only. */
  public int[] elements() {
    return elements;
  }

  /** Returns the fixed directions, one bit each. */
  public int fixed() {
    return fixed;
  }

  /** Returns the live directions, one bit each. */
  public int live() {
    return live;
  }

  /** Returns the idle directions, one bit each. */
  public int idle() {
    return idle;
  }

  public boolean isLive(int direction) {
    return (live >> direction & 1) != 0;
  }

  boolean isFixed(int direction) {
    return (fixed >> direction & 1) != 0;
  }

  /** Returns the trace of the node's own stiffness in translation, or in rotation. */
  public double stiffness(int direction) {
    return direction < UnitMotion.ROTATION ? translationStiffness : rotationStiffness;
  }

  /** Returns the largest sum of magnitudes in a live row of the elements' stiffness. */
  public double rowSum() {
    return rowSum;
  }

  public List<UnitMotion> holds() {
    return holds;
  }

  /** Returns the holds as the terms of an element, or null without any. */
  public @Nullable FiniteElement holding() {
    return holding;
  }

  /** Returns a hold's weight: the node's stiffness as a power of 16, which few resizes alter. */
  private double weight(UnitMotion hold) {
    return Math.scalb(1.0, Math.getExponent(stiffness(hold.offset())) & ~3);
  }

  /** Returns whether some translation, or some rotation, is neither supported nor resisted. */
  public boolean lacks(int offset) {
    if ((idle >> offset & TRIPLE) != 0) {
      return true;
    }
    for (int i = 0; i < unstiffened.size(); i++) {
      if (unstiffened.get(i).offset() == offset) {
        return true;
      }
    }
    return false;
  }

  /** Returns an orthonormal basis of those translations or rotations. */
  public List<UnitMotion> unresisted(int offset) {
    List<UnitMotion> all = new ArrayList<>(3);
    for (int direction = offset; direction < offset + 3; direction++) {
      if ((idle >> direction & 1) != 0) {
        all.add(UnitMotion.along(direction));
      }
    }
    unstiffened.stream().filter(hold -> hold.offset() == offset).forEach(all::add);
    return all;
  }

  /** Returns the unresisted motions in which a node that is in use translates. */
  public List<UnitMotion> loose() {
    return loose;
  }
}
