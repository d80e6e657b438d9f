package org.restiff.cholesky.kernel;

import static org.restiff.cholesky.kernel.Rotations.Form.DIRECT;
import static org.restiff.cholesky.kernel.Rotations.Form.MIXED;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Decides, for each operation, when it moves from the scalar kernel to the vector kernel.
 *
 * <p>Once an operation has done enough work to repay a compilation, short rounds of tiny trial
 * calls run between its real ones, on the calling thread. They make the vector code hot, and their
 * time shows when the compiler has finished with it. Small problems never load the Vector API.
 */
@SuppressWarnings("ImmutableEnumChecker") // What has been compiled is a state of the whole JVM.
enum WarmUp {
  ROTATE_ONE,
  ROTATE_ONE_MIXED,
  ROTATE_FOUR,
  ROTATE_FOUR_MIXED,
  PRODUCT_FOUR,
  PRODUCT_EIGHT,
  SUBTRACT,
  FINISH_TILE,
  MULTIPLY,
  MULTIPLY_TRANSPOSED,
  GATHER_PRODUCT,
  COMBINE,
  SPARSE_PRODUCT,
  SCALE_ROW,
  LARGEST_PRODUCT,
  BLEND;

  /**
   * One tiny call, on zeros. The number n varies the trip counts, zero included, so that the
   * compiler does not specialise on them and throw its work away at the first real call. A trial
   * allocates nothing, since beside vector code that can take longer than the call itself.
   */
  interface Trial {
    void run(Kernel kernel, int n);
  }

  static final int ZEROS = 1024;
  private static final int[] OFFSETS = new int[8];

  /** About 20 ms of scalar work: what the trials of one operation cost. */
  private static final long WORK_BEFORE_TRIALS = 60_000_000;

  /** HotSpot optimises a method after 5,000 calls, or more while it is busy. */
  static final int CALLS_PER_ROUND = 210;

  /** Rounds thin out to this, a tenth of the time, in case the compiler never gets there. */
  private static final long LONGEST_INTERVAL = 30_000_000;

  /**
   * Vector code within this factor of the scalar time has been compiled. Calls this tiny then take
   * up to about as long, and before that at least ten times as long.
   */
  private static final double COMPILED = 4;

  private final AtomicBoolean inRound = new AtomicBoolean();

  // Threads race on these two harmlessly: either kernel is right, and lost work only delays.
  private Kernel current = new ScalarKernel();
  private long workUntilRound = WORK_BEFORE_TRIALS;

  private long interval = 500_000;
  private double scalarNanos = Double.POSITIVE_INFINITY;

  /** Returns the kernel for a call that is worth this many multiply-adds. */
  Kernel kernel(int work) {
    Kernel kernel = current;
    if (kernel instanceof ScalarKernel) {
      workUntilRound -= work;
      if (workUntilRound < 0) {
        round();
      }
    }
    return kernel;
  }

  private void round() {
    if (!inRound.compareAndSet(false, true)) {
      return;
    }
    try {
      Kernel vector = VectorModule.kernel();
      scalarNanos = Math.min(scalarNanos, nanosPerCall(new ScalarKernel(), 35));
      if (nanosPerCall(vector, CALLS_PER_ROUND) < COMPILED * scalarNanos) {
        current = vector;
      }
      interval = Math.min(LONGEST_INTERVAL, interval + interval / 16);
      workUntilRound = interval;
    } finally {
      inRound.set(false);
    }
  }

  private double nanosPerCall(Kernel kernel, int count) {
    Trial trial = trial(new double[ZEROS]);
    long start = System.nanoTime();
    for (int turn = 0; turn < count; turn++) {
      trial.run(kernel, turn);
    }
    return (double) (System.nanoTime() - start) / count;
  }

  /**
   * Returns a trial on {@link #ZEROS} zeros. Each is a method of its own, so that the compiler
   * takes them one at a time.
   */
  Trial trial(double[] z) {
    Rotations.Form form = this == ROTATE_ONE || this == ROTATE_FOUR ? DIRECT : MIXED;
    Rotations one = new Rotations(form, 1, 8, z, 0, z, 0, 64);
    Rotations four = new Rotations(form, 4, 8, z, 0, z, 0, 64);
    Combination[] blocks = new Combination[6];
    for (int n = 0; n < blocks.length; n++) {
      blocks[n] = new Combination(z, OFFSETS, n % 3 == 0 ? 1 : 8, z, OFFSETS, 16 << n % 2, z);
    }
    return switch (this) {
      case ROTATE_ONE -> (k, n) -> k.rotate(one, z, z, 1, 1 + n % 5, 0, n % 7);
      case ROTATE_ONE_MIXED -> (k, n) -> k.rotate(one, z, z, 1, 1 + n % 5, 0, n % 7);
      case ROTATE_FOUR -> (k, n) -> k.rotate(four, z, z, 1, 2 + n % 3, 0, n % 5);
      case ROTATE_FOUR_MIXED -> (k, n) -> k.rotate(four, z, z, 1, 2 + n % 3, 0, n % 5);
      case PRODUCT_FOUR -> (k, n) -> k.product(z, 0, 0, z, 0, n % 5, 4, z);
      case PRODUCT_EIGHT -> (k, n) -> k.product(z, 0, 0, z, 0, n % 5, 8, z);
      case SUBTRACT -> (k, n) -> k.subtract(z, 0, n % 9, z, OFFSETS, 0, 0);
      case FINISH_TILE -> (k, n) -> k.finishTile(z, 0, 8, z, 0, z, 0, z, 0);
      case MULTIPLY -> (k, n) -> k.multiply(z, n % 19, n % 3, n % 3 + n % 4, z, z);
      case MULTIPLY_TRANSPOSED ->
          (k, n) -> k.multiplyTransposed(z, n % 11, n % 3, n % 3 + n % 7, z, z);
      case GATHER_PRODUCT -> (k, n) -> k.gatherProduct(z, 0, 1 + n % 41, OFFSETS, 0, n % 9, z, z);
      case COMBINE -> (k, n) -> k.combine(blocks[n % 6], 0, Math.min(8, 3 + n % 11), 0, n % 5, 0);
      case SPARSE_PRODUCT -> (k, n) -> k.sparseProduct(OFFSETS, z, 0, n % 9, z, z, 0);
      case SCALE_ROW -> (k, n) -> k.scaleRow(0, z, 0, z, z, 0);
      case LARGEST_PRODUCT -> (k, n) -> z[ZEROS - 1] = k.largestProduct(z, 0, z);
      case BLEND -> (k, n) -> k.blend(1, z, 0, 1, z, 0, 16 << n % 2);
    };
  }
}
