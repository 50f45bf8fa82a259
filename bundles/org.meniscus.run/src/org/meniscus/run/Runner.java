package org.meniscus.run;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.meniscus.run.compile.Experiment;
import org.meniscus.run.compile.Schedule;
import org.meniscus.run.folder.Frame;
import org.meniscus.run.folder.Manifest;
import org.meniscus.run.folder.RunFolder;
import org.meniscus.run.folder.RunFolderException;
import org.meniscus.solver.BodyState;
import org.meniscus.solver.Simulation;

/** Steps a simulation from frame to frame and records it in a run folder. */
public final class Runner {
  private final Experiment experiment;
  private final RunOptions options;
  private final RunListener listener;
  private final long startNanos = System.nanoTime();
  private RunFolder folder;
  private FrameWriter writer;

  /** Whether the listener has seen all the frames that it wants. */
  private boolean enough;

  private Runner(Experiment experiment, RunOptions options, RunListener listener) {
    this.experiment = experiment;
    this.options = options;
    this.listener = listener;
  }

  /**
   * Runs on the calling thread. A simulation that fails is an outcome, and keeps its frames.
   *
   * @throws IOException if the folder is taken or cannot be written
   */
  public static Outcome run(Experiment experiment, RunOptions options, RunListener listener)
      throws IOException {
    return new Runner(experiment, options, listener).run();
  }

  private Outcome run() throws IOException {
    folder =
        RunFolder.create(options.destination(), experiment, options.threads(), options.engine());
    writer = new FrameWriter(folder);
    listener.started(folder.path());
    try (Simulation simulation = options.engine().start(experiment.setup(), options.threads())) {
      return advance(simulation);
    } catch (RunFolderException | RuntimeException | OutOfMemoryError e) {
      return end(Status.FAILED, Failures.describe(e));
    }
  }

  private Outcome advance(Simulation simulation) throws RunFolderException {
    Schedule schedule = experiment.schedule();
    recordFrame(simulation);
    for (int frame = 1; frame <= schedule.lastFrame() && hasStepsLeft(simulation); frame++) {
      double until = schedule.time(frame);
      while (true) {
        boolean due = simulation.time() >= until || !hasStepsLeft(simulation);
        if (due || !writer.isBusy()) {
          settle();
        }
        if (enough) {
          return end(Status.FINISHED, null);
        }
        if (listener.isCancelled()) {
          return end(Status.INTERRUPTED, "stopped by the user");
        }
        if (due) {
          break;
        }
        simulation.step(until);
        listener.stepped(progress(simulation));
      }
      recordFrame(simulation);
    }
    return end(Status.FINISHED, null);
  }

  private boolean hasStepsLeft(Simulation simulation) {
    return simulation.steps() < options.maxSteps();
  }

  private void recordFrame(Simulation simulation) throws RunFolderException {
    List<BodyState> bodies = simulation.bodies();
    Frame frame =
        new Frame(
            simulation.time(),
            simulation.steps(),
            simulation.statistics(),
            bodies,
            simulation.joints(),
            simulation.surface(),
            simulation.section(sectionY(bodies)),
            experiment.probes().stream().map(p -> simulation.heightAt(p.x(), p.y())).toList(),
            wallSeconds());
    if (!experiment.setup().tank().planar()
        && experiment.schedule().hasFields(folder.manifest().frames())) {
      folder.addFields(experiment.setup().tank(), simulation::section);
    }
    writer.start(frame);
  }

  /** Waits until the last frame is on disk, and tells the listener. */
  private void settle() throws RunFolderException {
    Optional<Frame> written = writer.finish();
    if (written.isPresent()) {
      listener.recorded(written.get());
      enough = written.get().step() > 0 && listener.hasEnough();
    }
  }

  private double sectionY(List<BodyState> bodies) {
    return bodies.isEmpty()
        ? experiment.setup().tank().size().y() / 2
        : bodies.get(0).position().y();
  }

  private Progress progress(Simulation simulation) {
    double fraction =
        Math.max(
            simulation.time() / experiment.schedule().duration(),
            (double) simulation.steps() / options.maxSteps());
    return new Progress(simulation.time(), simulation.steps(), fraction, wallSeconds());
  }

  /** A step that failed after the last frame that the listener wanted is no failure. */
  private Outcome end(Status status, String cause) {
    try {
      settle();
    } catch (RunFolderException | RuntimeException | OutOfMemoryError e) {
      return close(Status.FAILED, status == Status.FAILED ? cause : Failures.describe(e));
    }
    return enough ? close(Status.FINISHED, null) : close(status, cause);
  }

  private Outcome close(Status status, String cause) {
    try {
      folder.end(status, cause);
      return outcome(status, cause);
    } catch (RunFolderException e) {
      return outcome(Status.FAILED, status == Status.FAILED ? cause : Failures.describe(e));
    }
  }

  private Outcome outcome(Status status, String cause) {
    Manifest manifest = folder.manifest();
    return new Outcome(folder.path(), status, cause, manifest.frames(), manifest.time());
  }

  private double wallSeconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
