package org.restiff.fem.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.restiff.fem.Reanalysis;
import org.restiff.fem.model.Bar;
import org.restiff.fem.model.Change;
import org.restiff.fem.model.Load;
import org.restiff.fem.model.LoadCase;
import org.restiff.fem.model.Material;
import org.restiff.fem.model.Model;
import org.restiff.fem.model.Node;
import org.restiff.fem.model.Section;
import org.restiff.fem.model.Shape;
import org.restiff.fem.model.Support;
import org.restiff.fem.result.CaseResult;
import org.restiff.fem.result.Deflection;
import org.restiff.fem.result.Solved;

/** The extremes skip most bars of a long truss, and must still be those of the full tables. */
class ExtremesTest {
  private static final int BAYS = 70;
  private static final Material STEEL =
      new Material("steel", 2e11).withAllowable(2e8).withAllowableCompression(1.3e8);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void areThoseOfTheTablesAfterEveryChange(int seed) {
    Random random = new Random(seed);
    Reanalysis analysis = Reanalysis.of(girder(random));
    int solved = 0;
    for (int step = 0; step < 30; step++) {
      int bay = random.nextInt(BAYS);
      Change change =
          switch (random.nextInt(4)) {
            case 0 -> Change.resize("top" + bay, 1e-3 * Math.exp(random.nextGaussian()));
            case 1 -> Change.resize("up" + bay, new Section("rod" + step, Shape.rod(0.02)));
            case 2 -> Change.add(new Bar("new" + step, "a" + bay, "b" + (bay + 1), STEEL, 1e-5));
            default -> Change.remove("down" + (2 * step + 1));
          };
      if ((step % 3 == 0 ? analysis.preview(change) : analysis.apply(change))
          instanceof Solved it) {
        assertExtremes(it);
        solved++;
      }
    }
    assertTrue(solved > 20);
  }

  @Test
  void amongEqualDeflectionsTheFirstBarLeads() {
    Model.Builder model = Model.builder().dimensions(2);
    Load[] loads = new Load[BAYS];
    for (int i = 0; i < BAYS; i++) {
      model.add(new Node("tip" + i, 3 * i, 0), new Node("l" + i, 3 * i - 1, 1));
      model.add(new Node("r" + i, 3 * i + 1, 1), Support.pinned("l" + i), Support.pinned("r" + i));
      loads[i] = new Load.Force("tip" + i, 0, -1e3, 0);
    }
    for (int i = BAYS - 1; i >= 0; i--) {
      model.add(new Bar("left" + i, "l" + i, "tip" + i, STEEL, 1e-3));
      model.add(new Bar("right" + i, "r" + i, "tip" + i, STEEL, 1e-3));
    }
    Reanalysis analysis = Reanalysis.of(model.add(new LoadCase("live", loads)).build());

    for (int i = BAYS - 1; i >= 0; i--) {
      Deflection found =
          ((Solved) analysis.outcome()).loadCase("live").maxDeflection().orElseThrow();
      assertEquals("left" + i, found.element());
      // Two bars at 45° sag by P L / (E A).
      assertEquals(1e3 * Math.sqrt(2) / 2e8, found.value(), 1e-15);
      analysis.apply(Change.resize("left" + i, 2e-3));
    }
  }

  private static void assertExtremes(Solved solved) {
    CaseResult result = solved.loadCase("live");
    assertLeads(result.utilisation(), result.maxUtilisationElement(), result.maxUtilisation());
    assertLeads(result.buckling(), result.maxBucklingElement(), result.maxBuckling());
    double noise = 1e-9 * Math.abs(result.maxAxial());
    long unchecked =
        result.axial().entrySet().stream()
            .filter(bar -> bar.getValue() < -noise && !result.buckling().containsKey(bar.getKey()))
            .count();
    assertEquals(unchecked, result.unchecked().buckling());
    double furthest = result.maxDeflection().orElseThrow().value();
    assertEquals(result.maxDisplacement(), furthest, 1e-9 * furthest);
  }

  private static void assertLeads(Map<String, Double> table, Optional<String> id, double value) {
    double largest = table.values().stream().mapToDouble(x -> x).max().orElse(0);
    assertEquals(largest, value, 1e-9 * largest);
    assertEquals(
        table.keySet().stream().filter(e -> table.get(e) >= (1 - 1e-10) * largest).findFirst(), id);
  }

  /** A cross-braced girder on several supports. The bars of its far half have a second moment. */
  private static Model girder(Random random) {
    Model.Builder model = Model.builder().dimensions(2);
    Section tube = new Section("tube", Shape.tube(0.08, 0.004));
    Load[] loads = new Load[BAYS + 1];
    for (int i = 0; i <= BAYS; i++) {
      model.add(new Node("a" + i, i, 0), new Node("b" + i, i, 1));
      loads[i] =
          new Load.Force("b" + i, random.nextGaussian() * 1e3, -1e4 * random.nextDouble(), 0);
      if (i % 10 == 0) {
        model.add(Support.pinned("a" + i));
      }
    }
    for (int i = 0; i < BAYS; i++) {
      String[][] bars = {
        {"low", "a" + i, "a" + (i + 1)},
        {"top", "b" + i, "b" + (i + 1)},
        {"up", "a" + i, "b" + (i + 1)},
        {"down", "b" + i, "a" + (i + 1)},
        {"post", "a" + i, "b" + i}
      };
      for (String[] bar : bars) {
        model.add(
            2 * i < BAYS
                ? new Bar(bar[0] + i, bar[1], bar[2], STEEL, 1e-3)
                : new Bar(bar[0] + i, bar[1], bar[2], STEEL, tube));
      }
    }
    return model.add(new LoadCase("live", loads)).build();
  }
}
