package org.restiff.fem.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.restiff.fem.algebra.UnitMotion;
import org.restiff.fem.collect.SharedList;
import org.restiff.fem.constraint.Transformation;
import org.restiff.fem.element.FiniteElement;
import org.restiff.fem.model.Model;

/** Works out the design of a later model from the one before, visiting only what differs. */
final class DesignChange {
  private final Design before;
  private final Design.Parts old;
  private final Model model;
  private final Scope scope;
  private final Totals totals;
  private final boolean retied;

  /** Whether more than stiffnesses has changed, so that the spins may have. */
  private boolean reshaped;

  /** Places an element whose terms are numbered from {@code firstTerm} on. */
  interface Source {
    FiniteElement place(int element, int firstTerm);
  }

  DesignChange(Design before, Model model, Scope scope) {
    this.before = before;
    this.model = model;
    this.scope = scope;
    old = before.parts();
    totals = old.totals().copy();
    retied = !scope.ties().equals(before.ties());
    reshaped = retied;
  }

  Design apply(Source source) {
    SharedList<FiniteElement> elements = place(source);
    SharedList<FiniteElement> reduced = reduce(elements);
    SharedList<Joint> joints = join(elements, reduced);
    Spins spins =
        reshaped
            ? new SpinSearch(scope.ties(), elements, reduced, joints)
                .after(old.spins(), scope.nodes())
            : old.spins();
    Design.Parts parts = new Design.Parts(elements, reduced, hold(joints, spins), spins, totals);
    boolean same = scope.cases().length == 0 && !retied;
    Cases cases = same ? before.cases() : new Cases(before.cases(), model, scope, retied);
    return new Design(model, scope.ties(), scope.floors(), parts, cases);
  }

  private SharedList<FiniteElement> place(Source source) {
    SharedList.Editor<FiniteElement> editor = old.elements().edit();
    for (int index : scope.elements()) {
      FiniteElement element =
          source.place(index, index == 0 ? 0 : Design.endOf(editor.get(index - 1)));
      totals.count(element, 1);
      FiniteElement earlier = index < before.elementCount() ? before.element(index) : null;
      if (earlier != null) {
        totals.count(earlier, -1);
      }
      reshaped |=
          earlier == null || earlier.active() != element.active() || !earlier.hasVectorsOf(element);
      editor.put(index, element);
    }
    return editor.done();
  }

  private SharedList<FiniteElement> reduce(SharedList<FiniteElement> placed) {
    if (scope.ties().isEmpty()) {
      return placed;
    }
    IntStream.Builder changed = IntStream.builder();
    Arrays.stream(scope.elements()).forEach(changed);
    for (int node : retied ? scope.nodes() : new int[0]) {
      Arrays.stream(model.numbering().elementsAt(node)).forEach(changed);
    }
    SharedList.Editor<FiniteElement> editor = old.reduced().edit();
    for (int index : Scope.distinct(changed)) {
      editor.put(index, Transformation.reduce(scope.ties(), placed.get(index)));
    }
    return editor.done();
  }

  private SharedList<Joint> join(List<FiniteElement> elements, List<FiniteElement> reduced) {
    SharedList.Editor<Joint> editor = old.joints().edit();
    Joint.Builder builder = new Joint.Builder(model, scope.ties(), elements, reduced);
    boolean added = elements.size() != before.elementCount();
    for (int node : scope.nodes()) {
      int[] attached =
          added || node >= before.nodeCount()
              ? model.numbering().elementsAt(node)
              : before.joint(node).elements();
      Joint joint = builder.build(node, attached);
      if (!Double.isFinite(joint.stiffness(0) + joint.stiffness(UnitMotion.ROTATION))) {
        throw Overflow.ofStiffness(model.nodes().get(node));
      }
      reshaped |= node >= before.nodeCount() || before.joint(node).live() != joint.live();
      replace(editor, node, joint);
    }
    return editor.done();
  }

  private SharedList<Joint> hold(SharedList<Joint> joints, Spins spins) {
    SharedList.Editor<Joint> editor = joints.edit();
    IntStream nodes =
        spins.equals(old.spins())
            ? IntStream.of(scope.nodes())
            : IntStream.concat(old.spins().holdingNodes(), spins.holdingNodes());
    nodes.forEach(
        node -> {
          Joint joint = editor.get(node).holdingSpins(node, spins.heldAt(node));
          if (!joint.equals(editor.get(node))) {
            replace(editor, node, joint);
          }
        });
    return editor.done();
  }

  private void replace(SharedList.Editor<Joint> joints, int node, Joint joint) {
    if (node < joints.size()) {
      totals.count(joints.get(node), -1);
    }
    totals.count(joint, 1);
    joints.put(node, joint);
  }
}
