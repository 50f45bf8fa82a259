package org.meniscus.solver.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.meniscus.solver.backend.Loops;

/**
 * Runs loops on several threads in fixed blocks, so that no result depends on the thread count.
 *
 * <p>Most loops last tens of microseconds, less than the JDK's pools take to wake a thread, so idle
 * threads spin briefly before they sleep.
 */
public final class Workers implements Loops, AutoCloseable {
  private static final long SPIN_NANOS = 200_000;

  private final Thread[] helpers;
  private final AtomicInteger sleepers = new AtomicInteger();
  private volatile Loop current;
  private volatile boolean closed;

  /** A number computed from the indices from {@code from} up to but excluding {@code to}. */
  public interface Measure {
    double of(int from, int to);
  }

  public Workers(int threads) {
    helpers = new Thread[Math.max(0, threads - 1)];
    for (int i = 0; i < helpers.length; i++) {
      helpers[i] = new Thread(this::help, "meniscus-solver-" + (i + 1));
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  /** The number of blocks that {@code count} indices fall into. */
  public static int blocks(int count, int blockSize) {
    return (count + blockSize - 1) / blockSize;
  }

  @Override
  public void run(int count, int blockSize, Block work) {
    if (count <= blockSize || helpers.length == 0) {
      for (int from = 0; from < count; from += blockSize) {
        work.run(from, Math.min(count, from + blockSize));
      }
      return;
    }
    Loop loop = new Loop(count, blockSize, work);
    current = loop;
    if (sleepers.get() > 0) {
      wake();
    }
    loop.work();
    loop.await();
  }

  public double sum(int count, int blockSize, Measure measure) {
    double sum = 0;
    for (double part : parts(count, blockSize, measure)) {
      sum += part;
    }
    return sum;
  }

  /** The largest of the blocks' measures and 0; NaN if any is. */
  public double max(int count, int blockSize, Measure measure) {
    double max = 0;
    for (double part : parts(count, blockSize, measure)) {
      max = Math.max(max, part);
    }
    return max;
  }

  @Override
  public void close() {
    closed = true;
    wake();
  }

  private double[] parts(int count, int blockSize, Measure measure) {
    double[] parts = new double[blocks(count, blockSize)];
    run(count, blockSize, (from, to) -> parts[from / blockSize] = measure.of(from, to));
    return parts;
  }

  private void wake() {
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  private void help() {
    Loop last = null;
    long idleSince = System.nanoTime();
    while (!closed) {
      Loop loop = current;
      if (loop != last) {
        last = loop;
        loop.work();
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        sleepers.incrementAndGet();
        if (current == last) {
          LockSupport.park();
        }
        sleepers.decrementAndGet();
        idleSince = System.nanoTime();
      }
    }
  }

  /** One loop, whose blocks go to whichever thread asks next. */
  private static final class Loop {
    private final int count;
    private final int blockSize;
    private final int blocks;
    private final Block work;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile Throwable failure;

    Loop(int count, int blockSize, Block work) {
      this.count = count;
      this.blockSize = blockSize;
      this.blocks = blocks(count, blockSize);
      this.work = work;
    }

    void work() {
      for (int b = claimed.getAndIncrement(); b < blocks; b = claimed.getAndIncrement()) {
        try {
          work.run(b * blockSize, Math.min(count, (b + 1) * blockSize));
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        finished.incrementAndGet();
      }
    }

    void await() {
      for (int spins = 0; finished.get() < blocks; spins++) {
        if (spins < 2000) {
          Thread.onSpinWait();
        } else {
          Thread.yield();
        }
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
