package org.restiff.cholesky.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernels agree bit for bit. The factor's tests show, on each, that they are also right. */
class KernelTest {
  @BeforeAll
  static void needsVectors() {
    assumeTrue(Kernels.obstacle().isEmpty());
  }

  private static double[][] operands() {
    Random random = new Random(5);
    return Stream.generate(() -> random.doubles(6000, -1, 1).toArray())
        .limit(4)
        .toArray(double[][]::new);
  }

  private static void assertTwins(BiConsumer<Kernel, double[][]> call) {
    double[][] scalar = operands();
    call.accept(new ScalarKernel(), scalar);
    for (Kernel kernel : new Kernel[] {new VectorKernel(), new WarmingKernel()}) {
      double[][] other = operands();
      call.accept(kernel, other);
      assertArrayEquals(scalar, other);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8, 13, 24, 41})
  void rotationsAgree(int width) {
    int top = Strips.count(width);
    for (int variant = 0; variant < 8; variant++) {
      Rotations.Form form = Rotations.Form.values()[variant % 2];
      int count = variant % 4 < 2 ? 1 : 4;
      int target = variant / 4;
      assertTwins(
          (kernel, a) -> {
            Rotations r = new Rotations(form, count, width, a[2], 6, a[3], 16, 200);
            kernel.rotate(r, a[0], a[target], top, top + 5, width / 3, width);
          });
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 8, 13, 24, 41})
  void productsAndSubstitutionsAgree(int width) {
    assertTwins((kernel, a) -> kernel.product(a[0], 3, 900, a[1], 5, width, 4, a[2]));
    assertTwins((kernel, a) -> kernel.product(a[0], 3, 900, a[1], 5, width, 8, a[2]));
    assertTwins((kernel, a) -> kernel.finishTile(a[0], width, 24, a[1], 8, a[2], 64, a[3], 16));
    assertTwins((kernel, a) -> kernel.multiply(a[0], width, 1, 9, a[1], a[2]));
    assertTwins((kernel, a) -> kernel.multiplyTransposed(a[0], width, 1, 9, a[1], a[2]));
    int[] at = IntStream.range(0, 50).map(i -> 48 * (7 * i % 50)).toArray();
    assertTwins((kernel, a) -> kernel.subtract(a[0], 8, width % 9, a[1], at, 2, 5));
    assertTwins((kernel, a) -> kernel.sparseProduct(at, a[0], 3, width, a[1], a[2], 7));
    assertTwins(
        (kernel, a) -> {
          kernel.gatherProduct(a[0], 5, width, at, 3, 40, a[1], a[2]);
          Arrays.fill(a[2], width, 2 * Kernel.GATHER_LANES, 0);
        });
    assertTwins((kernel, a) -> kernel.scaleRow(0.3, a[0], width, a[1], a[2], 5));
    assertTwins((kernel, a) -> a[2][0] = kernel.largestProduct(a[0], width, a[1]));
    assertTwins((kernel, a) -> kernel.blend(0.3, a[0], width, -1.7, a[1], 9, 48));
    assertTwins(
        (kernel, a) ->
            kernel.combine(
                new Combination(a[0], at, 8, a[1], at, 48, a[2]), 3, 4 << width % 2, 0, width, 48));
  }

  @ParameterizedTest
  @EnumSource(WarmUp.class)
  void trialsStayWithinTheirZeros(WarmUp operation) {
    double[] zeros = new double[WarmUp.ZEROS];
    for (int turn = 0; turn < WarmUp.CALLS_PER_ROUND; turn++) {
      operation.trial(zeros).run(new VectorKernel(), turn);
      operation.trial(zeros).run(new ScalarKernel(), turn);
    }
    assertArrayEquals(new double[WarmUp.ZEROS], zeros);
  }

  @Test
  void stripsHoldOnlyTheTilesOnOrBelowTheDiagonal() {
    assertEquals(8 * (8 + 16 + 19 + 19), Strips.offset(19, 4));
  }
}
