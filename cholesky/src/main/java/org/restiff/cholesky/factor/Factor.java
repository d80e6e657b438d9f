package org.restiff.cholesky.factor;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.restiff.cholesky.kernel.Kernels;
import org.restiff.cholesky.numeric.Factorization;
import org.restiff.cholesky.option.Execution;
import org.restiff.cholesky.solve.BlockSolver;
import org.restiff.cholesky.solve.Condensation;
import org.restiff.cholesky.solve.PartitionedInverse;
import org.restiff.cholesky.solve.SelectedInverse;
import org.restiff.cholesky.solve.TriangularSolver;
import org.restiff.cholesky.solve.TriangularSolver.Phase;
import org.restiff.cholesky.storage.CostModel;
import org.restiff.cholesky.storage.Panels;
import org.restiff.cholesky.storage.Storage;
import org.restiff.cholesky.storage.UndoLog;
import org.restiff.cholesky.symbolic.Pattern;
import org.restiff.cholesky.term.EntryConsumer;
import org.restiff.cholesky.term.LowerTriangle;
import org.restiff.cholesky.term.Modification;
import org.restiff.cholesky.term.Term;
import org.restiff.cholesky.update.BatchUpdate;
import org.restiff.cholesky.update.RowModification;

/**
 * A Cholesky factor that can be modified, in the form K = G D⁻¹ Gᵀ, where G is lower triangular and
 * D is its diagonal. The paper's R is D^(−1/2) Gᵀ. Callers use their own numbering, and validate
 * their arguments themselves.
 *
 * <p>Solves and other queries may run side by side; a change needs the factor to itself. A change
 * that fails leaves every bit as it was. An interrupt is such a failure: it throws {@link
 * java.util.concurrent.CancellationException} and keeps the thread's flag.
 */
public final class Factor {
  private final Storage storage;
  private final Panels panels;
  private final Execution execution;
  private final long zeros;
  private final List<Term> raised;
  private final UndoLog undo;
  private final TriangularSolver solver;
  private final CarriedLoads loads;
  private SoftReference<@Nullable Condensation> condensation = new SoftReference<>(null);

  private Factor(Storage storage, Execution execution, long zeros, List<Term> raised) {
    this.storage = storage;
    this.panels = storage.panels();
    this.execution = execution;
    this.zeros = zeros;
    this.raised = raised;
    this.undo = new UndoLog(storage, execution);
    this.solver = new TriangularSolver(panels, execution);
    this.loads = new CarriedLoads(storage, undo, solver);
  }

  /**
   * Factors a matrix. Entries and unknowns beyond the pattern make the factor's own copy of it
   * grow. No pivot fails: one that is not above {@code pivotFloor} times the matrix's diagonal
   * entry is raised by a spring of about that entry, and listed in {@link #raised}.
   */
  public static Factor of(
      Pattern pattern, LowerTriangle matrix, double pivotFloor, Execution execution) {
    return of(pattern, matrix, pivotFloor, execution, new MemoryPool());
  }

  /** Does the same, in the arrays of a retired factor as far as there are any. */
  public static Factor of(
      Pattern pattern,
      LowerTriangle matrix,
      double pivotFloor,
      Execution execution,
      MemoryPool memory) {
    Panels panels = pattern.shape();
    List<Term> raised = Factorization.run(panels, matrix, pivotFloor, execution, memory.claim());
    return new Factor(new Storage(panels, new double[0][]), execution, pattern.zeros(), raised);
  }

  /** Returns the kernel's name: {@code scalar}, or {@code vector-} and the number of bits. */
  public static String kernel() {
    return Kernels.name();
  }

  /** Returns the pattern as it has grown, to factor again without ordering again. */
  public Pattern pattern() {
    return new Pattern(panels.shape(), zeros);
  }

  /** Returns the springs that the factorization added to K, in the order of elimination. */
  public List<Term> raised() {
    return raised;
  }

  public int size() {
    return panels.size();
  }

  /** Returns how many values are stored, explicit zeros and padding included. */
  public long storedEntries() {
    return panels.stored();
  }

  /** Returns an independent copy, with the carried loads and without the checkpoints. */
  public Factor copy(Execution newExecution) {
    undo.requireIntact();
    return new Factor(storage.copy(), newExecution, zeros, raised);
  }

  /** Applies all the terms or none: the updates, then the downdates in order. */
  public Modification modify(List<Term> terms) {
    List<Term> own = new ArrayList<>(terms.size());
    for (Term term : terms) {
      own.add(new Term(term.weight(), term.index().clone(), term.value().clone()));
    }
    return undo.run(own.size(), how -> BatchUpdate.apply(storage, own, how, solver));
  }

  /** Returns the estimated nanoseconds of {@link #modify}, from the terms' paths. */
  public double modifyCost(List<Term> terms) {
    return CostModel.toModify(panels, terms);
  }

  /** Returns the same for {@code ranks[i]} terms that start at {@code unknowns[i]}. */
  public double modifyCost(int[] unknowns, int[] ranks) {
    return CostModel.toModify(panels, unknowns, ranks);
  }

  /** Returns the estimated nanoseconds of a factorization on the present pattern. */
  public double factorCost() {
    return (double) panels.factorCost();
  }

  /** Adds detached unknowns, which have only these diagonal entries, and returns the first. */
  public int append(double[] diagonal) {
    int first = size();
    double[] own = diagonal.clone();
    undo.always(0, how -> storage.append(own));
    return first;
  }

  /** Deletes an unknown's row and column, and its carried loads, leaving this diagonal entry. */
  public void detach(int unknown, double diagonal) {
    undo.always(1, how -> new RowModification(storage, how, unknown).delete(diagonal));
  }

  /**
   * Gives a detached and unloaded unknown its row of K, the diagonal included, unless K would not
   * be definite. The α² of the result is the unknown's Schur complement over its diagonal entry.
   */
  public Modification attach(int unknown, int[] index, double[] value) {
    Term row = new Term(1, index.clone(), value.clone());
    return undo.run(
        1, how -> new RowModification(storage, how, unknown).add(row.index(), row.value(), solver));
  }

  /** Opens a level of undo. Levels nest, and each keeps the panels that change within it. */
  public void checkpoint() {
    undo.checkpoint();
  }

  /**
   * Opens a level of undo that is expected to stay. Changes within it are up to twice as fast as
   * within a {@link #checkpoint}; rolling it back is as exact, but repeats some earlier changes.
   */
  public void attempt() {
    undo.attempt();
  }

  /** Closes the newest level, and restores the factor and the carried loads bit for bit. */
  public void rollback() {
    undo.rollback();
  }

  /** Closes the newest level, whose changes become part of the one before. */
  public void commit() {
    undo.commit();
  }

  /** Drops the oldest level. */
  public void forgetOldest() {
    undo.forgetOldest();
  }

  /** Returns how many levels are open. */
  public int checkpoints() {
    return undo.depth();
  }

  /**
   * Replaces the carried loads. Their forward solves pass through every later modification, so that
   * solving for them takes a back substitution alone.
   */
  public void carry(double[][] newLoads) {
    loads.replace(newLoads);
  }

  /** Adds {@code change[c][i]} to carried load c at {@code index[i]}, along those paths alone. */
  public void addToCarried(int[] index, double[][] change) {
    loads.add(index, change);
  }

  /** Sets {@code into[c]} to K⁻¹ times carried load c. */
  public void solveCarried(double[][] into) {
    solver().solve(storage.carried(), into, Phase.BACKWARD);
  }

  /**
   * Does the same, but for rounding, and faster if it is done after each of many small changes. It
   * keeps up to the factor's memory again, which the collector may take back.
   */
  public synchronized void solveCarriedAgain(double[][] into) {
    undo.requireIntact();
    Condensation kept = condensation.get();
    if (kept == null) {
      kept = new Condensation(storage, solver);
      condensation = new SoftReference<>(kept);
    }
    kept.solve(into);
  }

  /** Returns, for each carried load, the solution at some unknowns, from their paths alone. */
  public double[][] solveCarriedAt(int[] unknowns) {
    return solver().backwardAt(storage.carried(), unknowns);
  }

  /** Replaces x by K⁻¹x. */
  public void solve(double[] x) {
    solve(new double[][] {x});
  }

  /** Replaces each column by K⁻¹ times it. */
  public void solve(double[][] columns) {
    solver().solve(columns, columns, Phase.BOTH);
  }

  /** Returns xᵀK⁻¹x for a sparse x, from its paths alone. */
  public double inverseForm(int[] index, double[] value) {
    return solver().inverseForm(index, value);
  }

  /**
   * Solves K Z = X on the calling thread, for the vectors of up to {@code width} terms, whose
   * weights are ignored. The width is a multiple of 16, and Z(i, t) goes to {@code into[i * width +
   * t]}.
   */
  public void solveBlock(List<Term> terms, int width, double[] into) {
    new BlockSolver(panels(), execution).solveSparse(terms, width, into);
  }

  /** Returns the entries of K⁻¹ on the pattern of the factor as it now is. */
  public SelectedInverse selectedInverse() {
    return new SelectedInverse(panels(), execution);
  }

  /** Prepares for very many calls of {@link #solveBlock}, until the factor changes. */
  public PartitionedInverse partitionedInverse() {
    return new PartitionedInverse(panels(), execution);
  }

  public double logDeterminant() {
    return panels().logDeterminant();
  }

  /** Returns the caller's unknowns in the order of elimination. */
  public int[] order() {
    return panels.order();
  }

  /** Hands over each entry in the pattern of the upper triangular R, numbered as eliminated. */
  public void forEachEntry(EntryConsumer consumer) {
    for (int p = 0; p < panels().count(); p++) {
      panels.get(p).forEachEntry(consumer);
    }
  }

  /** Gives up the panels, and refuses any further use. */
  Panels surrender() {
    undo.lose();
    return panels;
  }

  Panels panels() {
    undo.requireIntact();
    return panels;
  }

  private TriangularSolver solver() {
    undo.requireIntact();
    return solver;
  }
}
