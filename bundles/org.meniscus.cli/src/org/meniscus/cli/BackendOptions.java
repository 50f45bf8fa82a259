package org.meniscus.cli;

import org.meniscus.run.Backends;
import org.meniscus.run.Engine;
import org.meniscus.solver.backend.BackendException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --backend} and {@code --device} options. */
final class BackendOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "Where the linear solve runs: cpu (the default), opencl or a plug-in's.")
  private String backend = Engine.CPU.id();

  @Option(
      names = "--device",
      paramLabel = "WHICH",
      description = "A number, or part of a name, from 'meniscus devices'. Default: 0.")
  private String device = "0";

  Engine choose() {
    try {
      return Backends.choose(Backends.engines(backend), device);
    } catch (BackendException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }
}
