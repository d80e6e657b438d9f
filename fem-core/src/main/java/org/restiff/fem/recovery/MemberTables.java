package org.restiff.fem.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.restiff.fem.check.Demand;
import org.restiff.fem.check.MemberCheck;
import org.restiff.fem.check.MemberChecks;
import org.restiff.fem.diagram.Diagram;
import org.restiff.fem.element.MemberMechanics;
import org.restiff.fem.model.Vector3;
import org.restiff.fem.result.CaseResult;
import org.restiff.fem.result.Components;
import org.restiff.fem.result.EndForces;
import org.restiff.fem.result.ForceRange;

/** The tables of one case that have a row for each member. A row is worked out when it is read. */
record MemberTables(CaseState in, DesignChecks shared) {
  /** Scratch memory for the rows of tables, which any thread may read. */
  private static final ThreadLocal<Demand> DEMAND = ThreadLocal.withInitial(Demand::new);

  private static final ThreadLocal<Diagram> DIAGRAM = ThreadLocal.withInitial(Diagram::new);

  Map<String, Double> axial() {
    return table(
        e -> in.design.element(e).active() && in.design.element(e).isAxial(),
        e -> {
          MemberMechanics member = in.design.element(e).member();
          return member == null || member.slidingEnd(0) < 0
              ? in.forces[in.first(e)] + 0.0
              : member.meanAxial(in.forces, in.first(e), in.design.spanLoad(in.shares, e)) + 0.0;
        });
  }

  Map<String, EndForces> endForces() {
    return table(
        this::isBeam,
        e -> {
          double[] ends = new double[MemberMechanics.FREEDOMS];
          in.member(e).endForces(in.forces, in.first(e), in.load(e), ends);
          return new EndForces(Components.of(ends, 0), Components.of(ends, 6));
        });
  }

  Map<String, List<Components>> memberForces(int stations) {
    requireStations(stations);
    return table(
        this::isBeam,
        e -> {
          double[] rows = in.diagram(e, DIAGRAM.get()).stations(stations);
          return IntStream.range(0, stations)
              .mapToObj(row -> Components.of(rows, 6 * row))
              .toList();
        });
  }

  Map<String, List<Vector3>> memberDisplacements(int stations) {
    requireStations(stations);
    return table(this::isBeam, e -> List.copyOf(in.shape(e, DIAGRAM.get()).stations(stations)));
  }

  private static void requireStations(int stations) {
    if (stations < 2 || stations > CaseResult.MAX_STATIONS) {
      throw new IllegalArgumentException(
          "the number of stations must be from 2 to "
              + CaseResult.MAX_STATIONS
              + ", not "
              + stations);
    }
  }

  Map<String, ForceRange> forceRanges() {
    return table(
        e -> shared.members().get(e).isMember(),
        e -> {
          Diagram diagram = in.diagram(e, DIAGRAM.get());
          double[] both = new double[12];
          Arrays.setAll(both, at -> diagram.extreme(at % 6, at < 6 ? 1 : -1));
          return new ForceRange(Components.of(both, 0), Components.of(both, 6));
        });
  }

  /** Returns a value for each listed member, from its index and what the case demands of it. */
  <T> Map<String, T> demands(Predicate<MemberCheck> listed, BiFunction<Integer, Demand, T> row) {
    MemberChecks all = shared.members();
    return table(
        e -> listed.test(all.get(e)),
        e ->
            row.apply(
                e, DEMAND.get().of(all.get(e), in.forces, all.get(e).firstTerm(), in.load(e))));
  }

  private <T> Map<String, T> table(IntPredicate listed, IntFunction<T> row) {
    return Table.ofElements(in.design.model(), listed, row);
  }

  private boolean isBeam(int element) {
    MemberMechanics member = in.design.element(element).member();
    return in.design.element(element).active() && member != null && member.isBeam();
  }
}
