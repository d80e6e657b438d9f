package org.restiff.plugin.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.restiff.fem.message.Words;
import org.restiff.fem.sweep.Loss;
import org.restiff.fem.sweep.Sweep;
import org.restiff.plugin.result.Critical;
import org.restiff.plugin.result.Gaps;

/** What a sweep's table says beside its figures: counts of verdicts, and each warning once. */
final class SweepNotes {
  private final Sweep sweep;
  private final List<Loss.Survived> survived;

  /** For each warning, the losses that draw it, listed or not. */
  private final Map<String, List<String>> drawnBy = new HashMap<>();

  /**
   * The warnings that stand below the table: those of every loss, or of a listed one and others.
   */
  private final Set<String> shared = new LinkedHashSet<>();

  /** Those and the warnings that stand under a row. */
  private final Set<String> shown = new HashSet<>();

  /** The warnings of the base design, which stand above the table and are not repeated. */
  private final List<String> ofBase;

  SweepNotes(Sweep sweep, List<Loss> listed, List<String> ofBase) {
    this.sweep = sweep;
    this.ofBase = ofBase;
    survived = survivedOf(sweep.losses().values());
    for (Loss.Survived loss : survived) {
      warnings(loss)
          .forEach(text -> drawnBy.computeIfAbsent(text, key -> new ArrayList<>()).add(loss.id()));
    }
    survived.stream()
        .limit(1)
        .flatMap(this::warnings)
        .filter(text -> losses(text).size() == survived.size())
        .forEach(shared::add);
    shown.addAll(shared);
    for (Loss.Survived loss : survivedOf(listed)) {
      warnings(loss).forEach(shown::add);
      warnings(loss).filter(text -> losses(text).size() > 1).forEach(shared::add);
    }
  }

  private Stream<String> warnings(Loss.Survived loss) {
    return loss.warnings().stream().filter(text -> !ofBase.contains(text));
  }

  private static List<Loss.Survived> survivedOf(Collection<Loss> losses) {
    return losses.stream()
        .filter(Loss.Survived.class::isInstance)
        .map(Loss.Survived.class::cast)
        .toList();
  }

  private List<String> losses(String warning) {
    return drawnBy.getOrDefault(warning, List.of());
  }

  /** Returns the warnings to print under a loss's row. */
  List<String> own(Loss.Survived loss) {
    return warnings(loss).filter(text -> !shared.contains(text)).toList();
  }

  /** Returns the lines for the warnings that losses share, low critical factors and spins. */
  List<String> shared() {
    List<String> lines = new ArrayList<>();
    shared.forEach(text -> lines.add("WARNING " + after(losses(text)) + ": " + text));
    List<String> low =
        survived.stream()
            .filter(loss -> Critical.of(loss).filter(Critical::isLow).isPresent())
            .map(Loss::id)
            .toList();
    if (!low.isEmpty()) {
      lines.add(
          "The critical factor is below 10 " + after(low) + ": second-order effects may matter.");
    }
    List<String> spinning =
        survived.stream().filter(loss -> !loss.spins().isEmpty()).map(Loss::id).toList();
    if (!spinning.isEmpty()) {
      lines.add(
          "An unloaded spin, such as a column's about its own axis, is held "
              + after(spinning)
              + ".");
    }
    return lines;
  }

  private String after(List<String> losses) {
    if (sweep.conditions().candidates()) {
      return "with " + (losses.size() == survived.size() ? "every candidate" : Words.list(losses));
    }
    return losses.size() == survived.size()
        ? "after every survived loss"
        : "after losing " + Words.list(losses);
  }

  /** Returns the line that stands for the losses that are not listed. */
  String ofHidden(List<Loss> hidden, Gaps gaps) {
    List<Loss.Survived> all = survivedOf(hidden);
    long partial =
        all.stream().filter(loss -> gaps.inUtilisation(loss) || gaps.inBuckling(loss)).count();
    long warned = all.stream().filter(loss -> !warnings(loss).allMatch(shown::contains)).count();
    return "... and "
        + all.size()
        + " ranked lower ("
        + verdicts(all)
        + (warned == 0 ? "" : "; " + warned + " with other warnings")
        + "), which a larger --top or --json gives"
        + (partial == 0 ? "" : "; what is not checked may make " + partial + " of them worse");
  }

  String tally() {
    long fatal = sweep.losses().values().stream().filter(Loss.Fatal.class::isInstance).count();
    long unsettled = sweep.losses().size() - fatal - survived.size();
    boolean candidates = sweep.conditions().candidates();
    return (candidates && fatal == 0
            ? ""
            : fatal + (candidates ? " leaving a mechanism, " : " fatal, "))
        + (unsettled > 0 ? unsettled + " unsettled, " : "")
        + survived.size()
        + (candidates ? " solved" : " survived")
        + (survived.isEmpty() ? "." : " (" + verdicts(survived) + ").");
  }

  private static String verdicts(List<Loss.Survived> losses) {
    return Figures.tally(
        losses.stream()
            .collect(Collectors.groupingBy(Loss.Survived::verdict, Collectors.counting())));
  }
}
