package org.meniscus.run.folder;

import java.util.List;

/** The names in a run folder. */
final class Layout {
  static final String INPUT = "input";
  static final String FRAMES = "frames";
  static final String MANIFEST = "run.json";
  static final String ANIMATION = "run.pvd";
  static final String STATS = "stats.csv";
  static final String FORCES = "forces.csv";
  static final String PROBES = "probes.csv";
  static final List<String> ALL =
      List.of(INPUT, FRAMES, MANIFEST, ANIMATION, STATS, FORCES, PROBES);

  private Layout() {}
}
