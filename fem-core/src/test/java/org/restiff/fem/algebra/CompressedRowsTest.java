package org.restiff.fem.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.restiff.cholesky.kernel.Kernel.ROW_LANES;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompressedRowsTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "64, 5", "65, 1000", "300, 300"})
  void rowsOfTheProductAreThePlainSums(int rows, int columns) {
    Random random = new Random(rows);
    int[] start = new int[rows + 1];
    for (int row = 0; row < rows; row++) {
      start[row + 1] = start[row] + (row / 64 == 2 ? 0 : random.nextInt(6));
    }
    int[] rowAt = random.ints(start[rows], 0, columns).map(column -> ROW_LANES * column).toArray();
    double[] value = random.doubles(start[rows]).toArray();
    double[] block = random.doubles((long) ROW_LANES * columns).toArray();
    CompressedRows matrix = new CompressedRows(columns, start, rowAt, value);

    double[] product = new double[1 + ROW_LANES];
    for (int row = 0; row < rows; row++) {
      matrix.multiply(row, block, product, 1);
      for (int lane = 0; lane < ROW_LANES; lane++) {
        double sum = 0;
        for (int at = start[row]; at < start[row + 1]; at++) {
          sum += value[at] * block[rowAt[at] + lane];
        }
        assertEquals(sum, product[1 + lane], 1e-14);
      }
    }
  }
}
