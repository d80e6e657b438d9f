package org.restiff.cholesky.factor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.restiff.cholesky.option.Algorithm;
import org.restiff.cholesky.option.Execution;
import org.restiff.cholesky.symbolic.Pattern;
import org.restiff.cholesky.term.LowerTriangle;
import org.restiff.cholesky.term.Term;

/** What is kept condensed must follow every change to the factor and its loads, and every undo. */
class SolveAgainTest {
  private final Random random = new Random(3);
  private Factor factor;
  private int loads;

  @ParameterizedTest
  @CsvSource({"40, 5, A, 600", "40, 5, B, 600", "300, 12, C, 600", "1600, 110, C, 120"})
  void dependsOnTheFactorAloneAndAgreesWithThePlainSolve(
      int size, int reach, Algorithm algorithm, int turns) {
    start(size, reach, algorithm);
    int[] loadsAtLevel = new int[3];
    for (int turn = 0; turn < turns; turn++) {
      int choice = random.nextInt(10);
      if (choice < 2 && factor.checkpoints() < loadsAtLevel.length) {
        loadsAtLevel[factor.checkpoints()] = loads;
        (choice == 0 ? (Runnable) factor::checkpoint : (Runnable) factor::attempt).run();
      } else if (choice == 2 && factor.checkpoints() > 0) {
        factor.rollback();
        loads = loadsAtLevel[factor.checkpoints()];
      } else if (choice == 3 && factor.checkpoints() > 0) {
        factor.commit();
      } else {
        change(Mirror.term(size, reach, random));
      }
      if (random.nextInt(3) > 0) {
        assertSolves();
      }
    }
  }

  @Test
  void anInterruptedSolveLeavesNothingStale() {
    start(300, 12, Algorithm.C);
    assertSolves();
    factor.modify(List.of(Mirror.term(300, 12, random), Mirror.term(300, 12, random)));
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> solveAgain(factor));
    assertTrue(Thread.interrupted());
    assertSolves();
  }

  private void start(int size, int reach, Algorithm algorithm) {
    LowerTriangle matrix = Mirror.random(size, reach, random).lower();
    Execution execution = Execution.defaults().withAlgorithm(algorithm).withThreads(1);
    factor = Factor.of(Pattern.analyse(matrix), matrix, 0, execution);
    loads = 2;
    factor.carry(vectors(size));
  }

  private double[][] vectors(int length) {
    double[][] vectors = new double[loads][];
    Arrays.setAll(vectors, c -> random.doubles(length, -1, 1).toArray());
    return vectors;
  }

  private void change(Term term) {
    switch (random.nextInt(10)) {
      case 0 -> factor.detach(term.index()[0], 5);
      case 1 ->
          factor.attach(
              factor.append(new double[] {1}),
              new int[] {factor.size() - 1, term.index()[0]},
              new double[] {4, 0.1});
      case 2 -> factor.addToCarried(term.index(), vectors(term.index().length));
      case 3 -> {
        loads = 1 + random.nextInt(4);
        factor.carry(vectors(factor.size()));
      }
      case 4 -> {
        Term fatal = new Term(-1e9, term.index(), term.value());
        assertFalse(factor.modify(List.of(term, fatal)).applied());
      }
      default -> {
        Term half = new Term(-term.weight() / 2, term.index(), term.value());
        assertTrue(factor.modify(List.of(half, term)).applied());
      }
    }
  }

  private void assertSolves() {
    double[][] found = solveAgain(factor);
    assertArrayEquals(solveAgain(factor.copy(Execution.defaults().withThreads(3))), found);
    double[][] plain = new double[loads][factor.size()];
    factor.solveCarried(plain);
    for (int c = 0; c < loads; c++) {
      Mirror.assertClose(plain[c], found[c]);
    }
  }

  private double[][] solveAgain(Factor solved) {
    double[][] into = new double[loads][solved.size()];
    solved.solveCarriedAgain(into);
    return into;
  }
}
