package org.restiff.cholesky.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.restiff.cholesky.factor.Mirror.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.restiff.cholesky.option.Algorithm;
import org.restiff.cholesky.option.Execution;
import org.restiff.cholesky.option.Schedule;
import org.restiff.cholesky.solve.SelectedInverse;
import org.restiff.cholesky.symbolic.Pattern;
import org.restiff.cholesky.term.LowerTriangle;
import org.restiff.cholesky.term.Term;

/** What structural reanalysis needs of the factor beyond the public interface. */
class FactorTest {
  private final Random random = new Random(7);
  private Mirror mirror;
  private Factor factor;
  private double[][] loads;

  private void start(int size, int reach, int cases, Execution execution) {
    mirror = Mirror.random(size, reach, random);
    factor = Factor.of(Pattern.analyse(mirror.lower()), mirror.lower(), 0, execution);
    loads = new double[cases][];
    Arrays.setAll(loads, c -> random.doubles(size, -1, 1).toArray());
    factor.carry(loads);
  }

  private void assertCarriedLoadsSolve() {
    DecompositionSolver solver = mirror.solver();
    double[][] solved = new double[loads.length][mirror.size()];
    factor.solveCarried(solved);
    int[] watched = random.ints(3, 0, mirror.size()).toArray();
    double[][] few = factor.solveCarriedAt(watched);
    for (int c = 0; c < loads.length; c++) {
      double[] expected = Mirror.solve(solver, loads[c]);
      assertClose(expected, solved[c]);
      for (int i = 0; i < watched.length; i++) {
        assertEquals(expected[watched[i]], few[c][i], 1e-12);
      }
    }
  }

  private List<Term> addTerms(int count) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      terms.add(Mirror.term(mirror.size(), mirror.size(), random));
    }
    modify(terms);
    return terms;
  }

  private void modify(List<Term> terms) {
    terms.forEach(mirror::add);
    assertTrue(factor.modify(terms).applied());
  }

  private void addLoads() {
    Term where = Mirror.term(mirror.size(), mirror.size(), random);
    double[][] change = new double[loads.length][];
    for (int c = 0; c < loads.length; c++) {
      change[c] = random.doubles(where.index().length).toArray();
      for (int i = 0; i < change[c].length; i++) {
        loads[c][where.index()[i]] += change[c][i];
      }
    }
    factor.addToCarried(where.index(), change);
  }

  private void detach(int unknown) {
    IntStream.range(0, mirror.size()).forEach(i -> mirror.set(i, unknown, i == unknown ? 2 : 0));
    Arrays.stream(loads).forEach(load -> load[unknown] = 0);
    factor.detach(unknown, 2);
  }

  private void attach(int unknown) {
    int[] index =
        IntStream.concat(random.ints(5, 0, mirror.size()), IntStream.of(unknown))
            .distinct()
            .toArray();
    double[] value =
        Arrays.stream(index)
            .mapToDouble(i -> i == unknown ? 9 : random.nextDouble() - 0.5)
            .toArray();
    IntStream.range(0, index.length).forEach(i -> mirror.set(index[i], unknown, value[i]));
    double flexibility = mirror.solver().getInverse().getEntry(unknown, unknown);
    assertEquals(1 / (9 * flexibility), factor.attach(unknown, index, value).alphaSquared(), 1e-12);
  }

  private int append() {
    mirror.append(3);
    Arrays.setAll(loads, c -> Arrays.copyOf(loads[c], mirror.size()));
    return factor.append(new double[] {3});
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, C, AUTO",
    "9, 4, 2, C, SEQUENTIAL",
    "70, 6, 1, A, AUTO",
    "90, 12, 5, B, BLOCKED",
    "150, 150, 2, C, TRIANGULAR_ARRAY",
    "130, 9, 18, C, AUTO"
  })
  void carriedLoadsFollowEveryKindOfChange(
      int size, int reach, int cases, Algorithm algorithm, Schedule schedule) {
    start(size, reach, cases, Execution.defaults().withAlgorithm(algorithm).withSchedule(schedule));
    for (int round = 0; round < 4; round++) {
      List<Term> added = addTerms(1 + 3 * round);
      assertCarriedLoadsSolve();
      modify(added.stream().map(Mirror::negated).toList());
      addLoads();
      assertCarriedLoadsSolve();
      int unknown = random.nextInt(mirror.size());
      detach(unknown);
      assertCarriedLoadsSolve();
      attach(unknown);
      attach(append());
      assertCarriedLoadsSolve();
    }
  }

  @Test
  void rollbackRestoresEveryBitAtEveryLevel() {
    start(80, 8, 2, Execution.defaults());
    List<List<Double>> history = new ArrayList<>();
    for (int level = 0; level < 5; level++) {
      history.add(Mirror.bits(factor, 2));
      factor.checkpoint();
      addTerms(3);
      factor.checkpoint();
      detach(random.nextInt(mirror.size()));
      if (level % 2 == 1) {
        factor.carry(loads);
      }
      attach(append());
      addLoads();
      factor.commit();
      addTerms(2);
    }
    factor.forgetOldest();
    assertEquals(4, factor.checkpoints());
    for (int level = 4; level > 0; level--) {
      factor.rollback();
      assertEquals(history.get(level), Mirror.bits(factor, 2));
    }
  }

  @Test
  void rowThatWouldMakeTheMatrixIndefiniteChangesNothing() {
    start(60, 8, 1, Execution.defaults());
    detach(30);
    List<Double> before = Mirror.bits(factor, 1);
    for (int other : new int[] {0, 17, 29, 31, 59}) {
      assertFalse(factor.attach(30, new int[] {30, other}, new double[] {1, 50}).applied());
      assertEquals(before, Mirror.bits(factor, 1));
    }
  }

  @Test
  void factorsAgainOnAPatternThatTheMatrixHasOutgrown() {
    start(90, 5, 1, Execution.defaults());
    mirror.append(1);
    mirror.add(new Term(1, new int[] {3, 50, 90}, new double[] {1, -1, 2}));
    factor = Factor.of(factor.pattern(), mirror.lower(), 0, Execution.defaults());
    loads[0] = Arrays.copyOf(loads[0], 91);
    factor.carry(loads);
    assertCarriedLoadsSolve();
  }

  @Test
  void repeatedEntriesOfAColumnAddUpInAnyOrder() {
    Mirror mirror = Mirror.random(200, 12, new Random(3));
    LowerTriangle once = mirror.lower();
    int[] start = Arrays.stream(once.start()).map(e -> 2 * e).toArray();
    int[] row = new int[start[200]];
    double[] value = new double[row.length];
    for (int j = 0; j < 200; j++) {
      for (int e = once.start()[j]; e < once.start()[j + 1]; e++) {
        int k = e - once.start()[j];
        for (int at : new int[] {start[j] + k, start[j + 1] - 1 - k}) {
          row[at] = once.row()[e];
          value[at] = once.value()[e] / 2;
        }
      }
    }
    LowerTriangle twice = new LowerTriangle(200, start, row, value);
    assertEquals(
        Mirror.bits(Factor.of(Pattern.analyse(once), once, 0, Execution.defaults()), 0),
        Mirror.bits(Factor.of(Pattern.analyse(twice), twice, 0, Execution.defaults()), 0));
  }

  @Test
  void pooledMemoryLeavesNoTraceAndItsOldOwnerIsRefused() {
    start(150, 20, 1, Execution.defaults());
    Factor old = factor.copy(Execution.defaults());
    for (int p = 0; p < old.panels().count(); p++) {
      Arrays.fill(old.panels().get(p).values(), Double.NaN);
    }
    MemoryPool memory = new MemoryPool();
    memory.retire(old);
    Factor again = Factor.of(factor.pattern(), mirror.lower(), 0, Execution.defaults(), memory);
    again.carry(loads);
    List<Term> terms = addTerms(5);
    again.modify(terms);
    assertEquals(Mirror.bits(factor, 1), Mirror.bits(again, 1));
    assertThrows(IllegalStateException.class, () -> old.solve(loads[0]));
  }

  @Test
  void raisedPivotsAreSpringsAddedToTheMatrix() {
    mirror = new Mirror(3);
    mirror.set(0, 1, -1);
    factor = Factor.of(Pattern.dense(3), mirror.lower(), 1e-12, Execution.defaults());
    assertEquals(1, factor.raised().size());
    assertEquals(1, factor.raised().get(0).index()[0]);
    mirror.add(factor.raised().get(0));
    loads = new double[][] {{1, 2, 3}};
    factor.carry(loads);
    assertCarriedLoadsSolve();
  }

  @ParameterizedTest
  @CsvSource({"5, 3", "120, 10", "260, 260", "300, 75"})
  void inverseFormsAndBlockSolvesAgreeWithADenseSolve(int size, int reach) {
    start(size, reach, 0, Execution.defaults());
    List<Term> terms = addTerms(21);
    DecompositionSolver solver = mirror.solver();
    SelectedInverse inverse = factor.selectedInverse();
    double[] block = new double[32 * size];
    Arrays.fill(block, Double.NaN);
    double[] condensed = block.clone();
    factor.solveBlock(terms, 32, block);
    factor.partitionedInverse().solveBlock(terms, 32, condensed);
    assertClose(block, condensed);
    for (int t = 0; t < terms.size(); t++) {
      int lane = t;
      Term term = terms.get(t);
      double[] z = Mirror.solve(solver, mirror.dense(term));
      assertClose(z, IntStream.range(0, size).mapToDouble(i -> block[32 * i + lane]).toArray());
      double form = new ArrayRealVector(z).dotProduct(new ArrayRealVector(mirror.dense(term)));
      assertEquals(form, factor.inverseForm(term.index(), term.value()), 1e-13);
      assertEquals(form, inverse.form(term.index(), term.value()), 1e-13);
    }
  }

  @Test
  void nonzerosAreThoseOfTheExactFactor() {
    start(200, 12, 0, Execution.defaults());
    long[] count = {0};
    factor.forEachEntry((row, column, value) -> count[0] += value != 0 ? 1 : 0);
    assertEquals(count[0], factor.pattern().nonzeros());
  }
}
