package org.meniscus.solver.opencl;

import java.util.List;
import org.meniscus.solver.linear.MeshLevel;
import org.meniscus.solver.linear.MeshMultigrid;

/** A level of the mesh on the device, and through it all the coarser ones. */
final class DeviceMesh extends DeviceLevel {
  private final DeviceMatrix.Entries entries;
  private final DeviceMatrix matrix;
  private final DeviceMatrix restriction;
  private final DeviceMatrix prolongation;

  /** Kept while the hierarchy is shallower, for when it deepens again. */
  private DeviceMesh next;

  DeviceMesh(Session session, DeviceMatrix.Entries entries) {
    super(session);
    this.entries = entries;
    matrix = new DeviceMatrix(session, entries);
    restriction = new DeviceMatrix(session, entries);
    prolongation = new DeviceMatrix(session, entries);
  }

  void upload(Staging staging, List<MeshLevel> levels) {
    MeshLevel level = levels.get(0);
    size = level.rows;
    for (int row = 0; row < size; row++) {
      matrix.add(row, row, level.diagonal[row]);
      for (int slot = MeshLevel.WIDTH * row;
          slot < MeshLevel.WIDTH * row + level.used[row];
          slot++) {
        matrix.add(row, level.column(slot), level.value[slot]);
      }
    }
    matrix.upload();
    staging.write(level.inverseDiagonal, size, inverseDiagonal);
    coarser = null;
    if (levels.size() > 1) {
      uploadTransfers(level.aggregate);
      next = next == null ? new DeviceMesh(session, entries) : next;
      next.upload(staging, levels.subList(1, levels.size()));
      coarser = next;
    }
  }

  @Override
  void sweep(double weight, Buffer b, Buffer x, Buffer y) {
    session.run(
        Kernel.MESH_SWEEP,
        size,
        size,
        matrix.start,
        matrix.column,
        matrix.value,
        inverseDiagonal,
        weight,
        b,
        x,
        y);
  }

  @Override
  void restrict(Buffer residual, Buffer coarseRight) {
    restriction.multiply(residual, coarseRight);
  }

  @Override
  void prolong(Buffer correction, Buffer x) {
    prolongation.addProduct(correction, x);
  }

  private void uploadTransfers(int[] aggregate) {
    for (int row = 0; row < size; row++) {
      if (aggregate[row] >= 0) {
        restriction.add(aggregate[row], row, 1);
      }
    }
    restriction.upload();
    for (int row = 0; row < size; row++) {
      if (aggregate[row] >= 0) {
        prolongation.add(row, aggregate[row], MeshMultigrid.OVERSHOOT);
      }
    }
    prolongation.upload();
  }
}
