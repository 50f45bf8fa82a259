package org.meniscus.run;

import org.meniscus.run.folder.Destination;

/**
 * What a run needs beyond its scene.
 *
 * @param maxSteps the run ends with a frame after this many steps, if its duration lasts that long
 */
public record RunOptions(Destination destination, int threads, long maxSteps, Engine engine) {
  /** On the CPU. */
  public RunOptions(Destination destination, int threads, long maxSteps) {
    this(destination, threads, maxSteps, Engine.CPU);
  }
}
