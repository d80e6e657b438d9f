package org.restiff.fem.recovery;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.restiff.fem.check.Demand;
import org.restiff.fem.check.MemberCheck;
import org.restiff.fem.check.Verdicts;
import org.restiff.fem.design.Design;
import org.restiff.fem.equation.Response;
import org.restiff.fem.model.Vector3;
import org.restiff.fem.refinement.Equilibrium;
import org.restiff.fem.result.CaseResult;
import org.restiff.fem.result.Components;
import org.restiff.fem.result.Deflection;
import org.restiff.fem.result.EndForces;
import org.restiff.fem.result.ForceRange;
import org.restiff.fem.result.Hold;
import org.restiff.fem.result.Stability;
import org.restiff.fem.result.Unchecked;
import org.restiff.fem.result.Verdict;

/**
 * All results of one case, each derived from its equilibrium when asked for. Only the extremes are
 * kept, so memory does not grow with the number of combinations that have been read.
 */
final class FullCase implements CaseResult {
  /** Results that may be further off than this share pass no check. */
  private static final double CHECKABLE = 1e-3;

  private final Design design;
  private final int caseIndex;
  private final DesignChecks shared;
  private final @Nullable CaseSummary summary;
  private final @Nullable Stability stability;
  private final Lazy<Equilibrium> equilibrium;
  private final Lazy<CaseState> state;
  private final Lazy<Map<Integer, double[]>> tiedReactions;
  private final Lazy<Extreme> longest;
  private final Lazy<Extreme> strongest;
  private final Lazy<Extreme> mostBent;
  private final Lazy<CaseChecks> checks;
  private final Lazy<Extreme> mostTurned;
  private final Lazy<Boolean> accurate;
  private final Lazy<Optional<Deflection>> furthest;

  /** Takes a summary if one is known, which then answers for all that it holds. */
  FullCase(
      int caseIndex,
      Lazy<Equilibrium> equilibrium,
      DesignChecks shared,
      @Nullable CaseSummary summary,
      @Nullable Stability stability) {
    this.stability = stability;
    design = shared.design();
    this.summary = summary;
    this.caseIndex = caseIndex;
    this.shared = shared;
    this.equilibrium = equilibrium;
    state =
        Lazy.forgetful(() -> new CaseState(design, design.shares(caseIndex), equilibrium.get()));
    tiedReactions =
        Lazy.forgetful(
            () ->
                design
                    .ties()
                    .supports()
                    .reactions(equilibrium.get().response().unbalanced(), design.stride()));
    longest = extreme(CaseExtremes::longest, in -> Extreme.of(in.distances(), node -> true));
    mostBent = extreme(CaseExtremes::mostBent, in -> in.mostBent(shared.members()));
    strongest = extreme(CaseExtremes::strongest, CaseState::strongest);
    checks = extreme(CaseExtremes::checks, shared::check);
    furthest = extreme(CaseExtremes::furthest, in -> in.furthest(shared.members()));
    mostTurned = new Lazy<>(() -> state.get().mostTurned(shared.members(), 0, new BitSet()));
    accurate = new Lazy<>(() -> isAccurate(state.get()));
  }

  private <T> Lazy<T> extreme(Function<CaseExtremes, T> known, Function<CaseState, T> found) {
    return new Lazy<>(
        () -> summary == null ? found.apply(state.get()) : known.apply(summary.extremes()));
  }

  /** Returns the warning that its accuracy deserves, if any. */
  Optional<String> accuracyWarning() {
    return summary == null
        ? equilibrium.get().accuracy().warning(design.model().cases().get(caseIndex).id())
        : Optional.empty();
  }

  CaseState state() {
    return state.get();
  }

  CaseChecks checks() {
    return checks.get();
  }

  @Override
  public Map<String, Components> displacements() {
    double[] motion = state.get().motion;
    int stride = design.stride();
    return Table.ofNodes(
        design.model(),
        node -> true,
        node -> {
          double[] six = new double[6];
          System.arraycopy(motion, stride * node, six, 0, stride);
          return Components.of(six, 0);
        });
  }

  @Override
  public Map<String, Components> reactions() {
    return Reactions.ofSupports(design, response(), new Lazy<>(tiedReactions::get));
  }

  @Override
  public Map<String, Components> springReactions() {
    return Reactions.ofSprings(design, response());
  }

  @Override
  public Map<String, List<Double>> nodalForces() {
    return Reactions.onMatrices(design, response());
  }

  @Override
  public Map<String, Double> axial() {
    return tables().axial();
  }

  @Override
  public Map<String, EndForces> endForces() {
    return tables().endForces();
  }

  @Override
  public Map<String, List<Components>> memberForces(int stations) {
    return tables().memberForces(stations);
  }

  @Override
  public Map<String, List<Vector3>> memberDisplacements(int stations) {
    return tables().memberDisplacements(stations);
  }

  @Override
  public Map<String, ForceRange> forceRanges() {
    return tables().forceRanges();
  }

  @Override
  public Map<String, Double> stress() {
    return tables().demands(MemberCheck::isMember, (e, demand) -> demand.stress());
  }

  @Override
  public Map<String, Double> utilisation() {
    return tables().demands(MemberCheck::isRated, (e, demand) -> demand.utilisation());
  }

  @Override
  public Map<String, Double> buckling() {
    return tables().demands(MemberCheck::hasBuckling, (e, demand) -> demand.buckling());
  }

  @Override
  public double maxDisplacement() {
    return longest.get().value();
  }

  @Override
  public Optional<String> maxDisplacementNode() {
    int node = longest.get().index();
    return node < 0 ? Optional.empty() : Optional.of(design.model().nodes().get(node).id());
  }

  @Override
  public Optional<Deflection> maxDeflection() {
    return furthest.get();
  }

  @Override
  public double maxAxial() {
    return strongest.get().value();
  }

  @Override
  public Optional<String> maxAxialElement() {
    return element(strongest.get());
  }

  @Override
  public double maxMoment() {
    return mostBent.get().value();
  }

  @Override
  public Optional<String> maxMomentElement() {
    return element(mostBent.get());
  }

  @Override
  public double maxUtilisation() {
    return checks().utilisation().value();
  }

  @Override
  public Optional<String> maxUtilisationElement() {
    return element(checks().utilisation());
  }

  @Override
  public double maxBuckling() {
    return checks().buckling().value();
  }

  @Override
  public Optional<String> maxBucklingElement() {
    return element(checks().buckling());
  }

  @Override
  public double maxChordRotation() {
    return mostTurned.get().value();
  }

  @Override
  public Optional<String> maxChordRotationElement() {
    return element(mostTurned.get());
  }

  @Override
  public Unchecked unchecked() {
    return checks().unchecked();
  }

  @Override
  public Verdict verdict() {
    Verdict ofMembers = shared.verdict(caseIndex, checks(), summary != null || accurate.get());
    return stability == null ? ofMembers : Verdicts.of(ofMembers, stability);
  }

  @Override
  public Optional<Stability> stability() {
    return Optional.ofNullable(stability);
  }

  @Override
  public Map<String, Verdict> verdicts() {
    MemberTables tables = tables();
    return tables.demands(MemberCheck::isMember, (e, demand) -> verdict(tables.in(), e, demand));
  }

  private static boolean isAccurate(CaseState in) {
    return Math.max(in.equilibrium.error(), in.equilibrium.accuracy().forceError()) <= CHECKABLE;
  }

  /** Returns the verdict on one member, given what this case demands of it. */
  Verdict verdict(CaseState in, int element, Demand demand) {
    MemberCheck check = shared.members().get(element);
    boolean checked =
        check.isRated()
            && isAccurate(in)
            && Math.max(demand.uncheckedBending(), demand.uncheckedCompression())
                <= checks().noise()
            && (check.isBeam() || !shared.bendsBar(caseIndex, element));
    return Verdicts.of(demand.utilisation(), demand.buckling(), in.chordRotation(check), checked);
  }

  @Override
  public double backwardError() {
    return summary == null ? equilibrium.get().backwardError() : summary.backwardError();
  }

  @Override
  public double errorEstimate() {
    return summary == null ? equilibrium.get().error() : summary.error();
  }

  @Override
  public List<String> slack() {
    return summary == null
        ? Arrays.stream(equilibrium.get().slack()).mapToObj(this::id).toList()
        : List.of();
  }

  @Override
  public List<Hold> held() {
    return summary == null ? equilibrium.get().held() : List.of();
  }

  private Response response() {
    return equilibrium.get().response();
  }

  private Optional<String> element(Extreme extreme) {
    return extreme.index() < 0 ? Optional.empty() : Optional.of(id(extreme.index()));
  }

  private String id(int element) {
    return design.model().elements().get(element).id();
  }

  private MemberTables tables() {
    return new MemberTables(state.get(), shared);
  }
}
