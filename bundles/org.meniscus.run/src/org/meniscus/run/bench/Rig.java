package org.meniscus.run.bench;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What the benchmarks run on.
 *
 * @param launcher the {@code meniscus} script, for those that time whole processes
 */
public record Rig(int threads, Optional<Path> launcher) {}
