package org.meniscus.solver.backend;

/** Runs loops on a simulation's threads. A loop may not start another. */
public interface Loops {
  /**
   * Runs {@code work} on 0 to {@code count} and returns when all is done. Every block starts at a
   * multiple of its size, however many threads there are.
   */
  void run(int count, int blockSize, Block work);

  /** Work on the indices from {@code from} up to but excluding {@code to}. */
  interface Block {
    void run(int from, int to);
  }
}
