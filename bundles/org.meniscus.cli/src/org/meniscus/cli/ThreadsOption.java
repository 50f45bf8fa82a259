package org.meniscus.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --threads} option. */
final class ThreadsOption {
  private static final int MAX_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  private int count = Runtime.getRuntime().availableProcessors();

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  void set(int value) {
    if (value < 1 || value > MAX_THREADS) {
      throw new ParameterException(
          spec.commandLine(), "--threads must be from 1 to " + MAX_THREADS + ", not " + value);
    }
    count = value;
  }

  int count() {
    return count;
  }
}
