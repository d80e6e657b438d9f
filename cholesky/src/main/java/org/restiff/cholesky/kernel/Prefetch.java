package org.restiff.cholesky.kernel;

/**
 * Brings numbers into the cache ahead of a kernel, by reading a few of them, as Java has no
 * prefetch instruction. These loops do nothing else, so many reads are on their way at once.
 */
public final class Prefetch {
  private static final int LINE = 64 / Double.BYTES;
  private static final int PAGE = 4096 / Double.BYTES;

  /** Keeps the compiler from dropping the reads. It is all but never written, nor so contended. */
  @SuppressWarnings("UnusedVariable")
  private static long kept;

  private Prefetch() {}

  /** Reads one number from each line of a range, in order. */
  public static void range(double[] values, int from, int to) {
    keep(read(values, from, to, LINE));
  }

  /**
   * Reads one number from each page of memory. The processor then translates all these addresses at
   * once and not in turn, which measured a fifth of a substitution.
   */
  public static void pages(double[] values, int from, int to) {
    keep(read(values, from, to, PAGE));
  }

  /** Reads the rows of a block that begin at {@code rowAt[from, to)}. */
  public static void rows(double[] block, int[] rowAt, int from, int to, int lanes) {
    long bits = 0;
    for (int i = from; i < to; i++) {
      for (int at = rowAt[i], end = at + lanes; at < end; at += 2 * LINE) {
        bits ^= Double.doubleToRawLongBits(block[at]);
        bits ^= Double.doubleToRawLongBits(block[at + LINE]);
      }
    }
    keep(bits);
  }

  private static long read(double[] values, int from, int to, int step) {
    long bits = 0;
    for (int at = from; at < to; at += step) {
      bits ^= Double.doubleToRawLongBits(values[at]);
    }
    return bits;
  }

  private static void keep(long bits) {
    if (bits == 1) {
      kept++;
    }
  }
}
