package org.restiff.plugin.run;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.restiff.fem.model.Change;
import org.restiff.fem.model.Edit;
import org.restiff.fem.model.Load;
import org.restiff.fem.model.Model;
import org.restiff.fem.model.Step;
import org.restiff.fem.result.Mechanism;
import org.restiff.fem.result.Outcome;
import org.restiff.fem.result.Solved;
import org.restiff.fem.result.Unsettled;
import org.restiff.fem.sweep.Redundancy;

/**
 * What came of one step.
 *
 * @param id the step's id, or {@code base}
 * @param keep false if it was undone after being solved
 * @param before the design that it started from; for the base, that design itself
 * @param change what it tried; for the base, nothing
 * @param outcome what the analysis found, or null if the step is invalid
 * @param problem why it was refused, or empty if it was solved
 * @param redundancy that of a solved design, if the run was asked for it
 */
public record StepReport(
    String id,
    boolean keep,
    Model before,
    Change change,
    @Nullable Outcome outcome,
    String problem,
    @Nullable Redundancy redundancy) {

  /** Reports the base design. */
  public static StepReport base(Model model, Outcome outcome) {
    return of(new Step(Step.BASE, true, Change.none()), model, outcome, null);
  }

  /** Reports a step that was analysed. */
  public static StepReport of(
      Step step, Model before, Outcome outcome, @Nullable Redundancy redundancy) {
    String problem = "";
    if (outcome instanceof Mechanism mechanism) {
      problem = mechanism.message();
    } else if (outcome instanceof Unsettled unsettled) {
      problem = unsettled.message();
    }
    return new StepReport(
        step.id(), step.keep(), before, step.change(), outcome, problem, redundancy);
  }

  /** Returns the word for an outcome; no outcome is {@code invalid}. */
  public static String status(@Nullable Outcome outcome) {
    if (outcome == null) {
      return "invalid";
    }
    if (outcome instanceof Solved) {
      return "solved";
    }
    return outcome instanceof Mechanism ? "mechanism" : "unsettled";
  }

  /** Returns {@code solved}, {@code mechanism}, {@code unsettled} or {@code invalid}. */
  public String status() {
    return status(outcome);
  }

  /** Returns the members whose line and point loads a solved removal took off the structure. */
  public List<String> unloaded() {
    if (!(outcome instanceof Solved solved)
        || !(has(Edit.Remove.class) || has(Edit.Delete.class))) {
      return List.of();
    }
    Model after = solved.model();
    int count = before.elements().size();
    // A deletion numbers the elements anew.
    IntStream changed =
        has(Edit.Delete.class)
            ? IntStream.range(0, count)
            : IntStream.of(after.numbering().changedElements(before.numbering()));
    return changed
        .filter(index -> index < count && isLoaded(before, index))
        .mapToObj(index -> before.elements().get(index).id())
        .filter(id -> !isLoaded(after, after.numbering().elementIndex(id)))
        .toList();
  }

  private boolean has(Class<? extends Edit> kind) {
    return change.edits().stream().anyMatch(kind::isInstance);
  }

  private static boolean isLoaded(Model model, int element) {
    return element >= 0
        && model.elements().get(element).active()
        && IntStream.range(0, model.cases().size())
            .mapToObj(loadCase -> model.numbering().elementLoads(loadCase, element))
            .flatMap(List::stream)
            .anyMatch(load -> load instanceof Load.LineLoad || load instanceof Load.PointLoad);
  }
}
