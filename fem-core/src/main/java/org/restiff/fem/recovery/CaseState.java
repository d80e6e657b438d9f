package org.restiff.fem.recovery;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.restiff.fem.algebra.Vectors;
import org.restiff.fem.check.BarRun;
import org.restiff.fem.check.MemberCheck;
import org.restiff.fem.check.MemberChecks;
import org.restiff.fem.check.Verdicts;
import org.restiff.fem.design.CaseLoads;
import org.restiff.fem.design.Design;
import org.restiff.fem.diagram.DeflectedShape;
import org.restiff.fem.diagram.Diagram;
import org.restiff.fem.element.MemberMechanics;
import org.restiff.fem.element.SpanLoad;
import org.restiff.fem.model.Vector3;
import org.restiff.fem.refinement.Equilibrium;
import org.restiff.fem.result.Deflection;

/**
 * One case's equilibrium, as its tables and checks read it. It is as large as the model, so results
 * hold it only while they are being read.
 */
final class CaseState {
  final Design design;
  final List<Design.Share> shares;
  final Equilibrium equilibrium;
  final double[] forces;
  final double[] motion;

  /** The loads along members that have been asked for. Threads that race write equal ones. */
  private final @Nullable SpanLoad[] loads;

  private final Lazy<double[]> distances = new Lazy<>(this::findDistances);

  CaseState(Design design, List<Design.Share> shares, Equilibrium equilibrium) {
    this.design = design;
    this.shares = shares;
    this.equilibrium = equilibrium;
    forces = equilibrium.response().forces();
    motion = ObliqueHolds.without(design, equilibrium.response().displacements());
    loads = new SpanLoad[any(each -> each.onMembers() || each.heats()) ? design.elementCount() : 0];
  }

  /** Returns whether any of the load cases that it is made of passes a test. */
  boolean any(Predicate<CaseLoads> test) {
    return shares.stream().anyMatch(share -> test.test(design.loadCases().get(share.column())));
  }

  /** Returns what acts along a member. A slack bar hangs from its nodes, without a force. */
  SpanLoad load(int element) {
    SpanLoad load = loads.length == 0 ? SpanLoad.NONE : loads[element];
    if (load == null) {
      boolean slack = Arrays.binarySearch(equilibrium.slack(), element) >= 0;
      load = slack ? SpanLoad.NONE : design.spanLoad(shares, element);
      loads[element] = load;
    }
    return load;
  }

  MemberMechanics member(int element) {
    return Objects.requireNonNull(design.element(element).member());
  }

  int first(int element) {
    return design.element(element).firstTerm();
  }

  /** Sets a diagram to a member. */
  Diagram diagram(int element, Diagram diagram) {
    return diagram.of(member(element), forces, first(element), load(element));
  }

  /** Returns a member's deflected shape, for which it uses the given diagram. */
  DeflectedShape shape(int element, Diagram diagram) {
    int[] ends = design.element(element).nodes();
    return new DeflectedShape(
        member(element),
        diagram(element, diagram),
        load(element),
        new DeflectedShape.NodeMotion(translation(ends[0]), rotation(ends[0])),
        new DeflectedShape.NodeMotion(translation(ends[1]), rotation(ends[1])));
  }

  private Vector3 rotation(int node) {
    int at = design.stride() * node + 3;
    return design.stride() < 6
        ? Vector3.ZERO
        : new Vector3(motion[at], motion[at + 1], motion[at + 2]);
  }

  private Vector3 translation(int node) {
    int at = design.stride() * node;
    return new Vector3(motion[at], motion[at + 1], motion[at + 2]);
  }

  /** Returns the run of bars that an element lies in, unless loads may act along them. */
  BarRun run(MemberChecks checks, int element) {
    return loads.length == 0 ? checks.run(element) : BarRun.NONE;
  }

  /** Returns how far each node translates, to be read only. */
  double[] distances() {
    return distances.get();
  }

  private double[] findDistances() {
    double[] u = motion;
    double[] lengths = new double[design.nodeCount()];
    for (int node = 0, at = 0; node < lengths.length; node++, at += design.stride()) {
      lengths[node] = Math.sqrt(u[at] * u[at] + u[at + 1] * u[at + 1] + u[at + 2] * u[at + 2]);
    }
    return lengths;
  }

  /** Returns the axial force largest in size along any member. */
  Extreme strongest() {
    int count = design.elementCount();
    IntPredicate isMember = e -> design.element(e).active() && design.element(e).member() != null;
    if (design.totals().onlyBars() && !any(CaseLoads::onMembers)) {
      // The forces of any holds come after those of the bars.
      return Extreme.of(forces.length == count ? forces : Arrays.copyOf(forces, count), isMember);
    }
    double[] values = new double[count];
    for (int e = 0; e < count; e++) {
      values[e] = isMember.test(e) ? member(e).extremeAxial(forces, first(e), load(e)) : 0;
    }
    return Extreme.of(values, isMember);
  }

  /** Returns the size of the largest moment about a local axis along any beam. */
  Extreme mostBent(MemberChecks checks) {
    double[] values = new double[design.totals().beams() == 0 ? 0 : design.elementCount()];
    Diagram diagram = new Diagram();
    for (int e = 0; e < values.length; e++) {
      MemberCheck check = checks.get(e);
      if (check.isBeam()) {
        values[e] = diagram.largestMoment(check.member(), forces, check.firstTerm(), load(e));
      }
    }
    return Extreme.of(values, e -> checks.get(e).isBeam());
  }

  /** Returns the angle by which a member's chord turns. */
  double chordRotation(MemberCheck member) {
    return member.chordRotation((node, first) -> first == 0 ? translation(node) : rotation(node));
  }

  /**
   * Returns the largest chord rotation if it is above a least, and marks the chords that turn too
   * far. With a least of 0 it is none only if there are no members.
   */
  Extreme mostTurned(MemberChecks checks, double least, BitSet turned) {
    Leader leader = new Leader();
    boolean possible = checks.chordRotationBound(Vectors.largest(distances())) > least;
    for (int e = 0; possible && e < design.elementCount(); e++) {
      MemberCheck check = checks.get(e);
      double angle = check.isMember() ? chordRotation(check) : 0;
      if (!(angle <= least)) {
        leader.add(e, angle);
        turned.set(e, angle > Verdicts.MAX_CHORD_ROTATION);
      }
    }
    return leader.extreme(least > 0 ? 0 : design.elementCount(), e -> checks.get(e).isMember());
  }

  /** Returns the point of any member that moves furthest. Most cannot lead, and are passed over. */
  Optional<Deflection> furthest(MemberChecks checks) {
    double[] distances = distances();
    int leader = Extreme.of(distances, node -> true).index();
    boolean onMember =
        leader >= 0
            && IntStream.of(design.joint(leader).elements())
                .anyMatch(e -> checks.get(e).isMember() && checks.get(e).followsNodes());
    double least = onMember ? Extreme.below(distances[leader]) : 0;
    Leader furthest = new Leader();
    Diagram diagram = new Diagram();
    BitSet open = mayReach(checks, least);
    for (int e = open.nextSetBit(0); e >= 0; e = open.nextSetBit(e + 1)) {
      MemberCheck check = checks.get(e);
      if (check.isMember()) {
        double ends = Vectors.larger(distances[check.from()], distances[check.to()]);
        if (!check.followsNodes()
            || ends + check.bowBound(forces, check.firstTerm(), load(e)) > least) {
          furthest.add(e, shape(e, diagram).furthest(least).distance());
          least = Math.max(least, furthest.largest());
        }
      }
    }
    int member = furthest.extreme(design.elementCount(), e -> checks.get(e).isMember()).index();
    if (member < 0) {
      return Optional.empty();
    }
    DeflectedShape.Place place = shape(member, diagram).furthest(0);
    return Optional.of(
        new Deflection(design.model().elements().get(member).id(), place.at(), place.distance()));
  }

  /**
   * Returns the elements that may lead in moving beyond a distance. A straight bar does so only at
   * a node, where the first of them wins the tie.
   */
  private BitSet mayReach(MemberChecks checks, double distance) {
    BitSet open = new BitSet();
    for (int from = 0; from < design.elementCount(); from += BarRun.LENGTH) {
      if (!run(checks, from).exists()) {
        open.set(from, Math.min(design.elementCount(), from + BarRun.LENGTH));
      }
    }
    double[] moved = distances();
    for (int node = 0; node < moved.length; node++) {
      if (moved[node] > distance) {
        for (int element : design.joint(node).elements()) {
          if (run(checks, element).exists()) {
            open.set(element);
            break;
          }
        }
      }
    }
    return open;
  }
}
