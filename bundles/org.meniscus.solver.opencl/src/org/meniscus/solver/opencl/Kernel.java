package org.meniscus.solver.opencl;

import java.util.Locale;

/** The kernels in {@code kernels.cl}. */
enum Kernel {
  COMBINE,
  WEIGH,
  PRODUCT,
  TOTAL,
  SHORT_ROWS,
  LONG_ROWS,
  MESH_SWEEP,
  GRID_SWEEP,
  GRID_TRANSFER;

  String function() {
    return name().toLowerCase(Locale.ROOT);
  }
}
