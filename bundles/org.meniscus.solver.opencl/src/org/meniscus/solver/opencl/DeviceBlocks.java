package org.meniscus.solver.opencl;

import org.meniscus.solver.backend.CoupledSystem;
import org.meniscus.solver.backend.SparseMatrix;

/** The system's sparse blocks on the device, with rows and columns as in the whole vector. */
final class DeviceBlocks {
  /** B, and the transposes of C1 and C2. */
  final DeviceMatrix upper;

  /** The transpose of B, and -M. */
  final DeviceMatrix membrane;

  /** C1, C2 and -D. */
  final DeviceMatrix bodies;

  final DeviceMatrix bodyInverse;

  DeviceBlocks(Session session, DeviceMatrix.Entries entries) {
    upper = new DeviceMatrix(session, entries);
    membrane = new DeviceMatrix(session, entries);
    bodies = new DeviceMatrix(session, entries);
    bodyInverse = new DeviceMatrix(session, entries);
  }

  void upload(CoupledSystem system) {
    int first = system.firstMembraneRow();
    int firstBody = system.firstBodyRow();
    uploadUpper(system);
    for (int v = 0; v < firstBody - first; v++) {
      if (system.weights()[first + v] > 0) {
        membrane.add(first + v, 1, system.flux().bySpeed(), v, 0);
        membrane.add(first + v, -1, system.membrane().offDiagonal(), v, first);
        membrane.add(first + v, first + v, -system.membrane().diagonal()[v]);
      } else {
        // An empty row would keep what the vector held before.
        membrane.add(first + v, first + v, 0);
      }
    }
    membrane.upload();
    for (int b = 0; b < system.size() - firstBody; b++) {
      bodies.add(firstBody + b, firstBody + b, 0);
      bodies.add(firstBody + b, 1, system.bodies().rows(), b, 0);
    }
    bodies.upload();
    for (int b = 0; b < system.size() - firstBody; b++) {
      bodyInverse.add(firstBody + b, 1, system.bodies().loadedInverse(), b, firstBody);
    }
    bodyInverse.upload();
  }

  private void uploadUpper(CoupledSystem system) {
    CoupledSystem.Flux flux = system.flux();
    for (int row = 0; row < flux.byCell().rows(); row++) {
      upper.add(flux.cutCells()[row], 1, flux.byCell(), row, system.firstMembraneRow());
    }
    SparseMatrix rows = system.bodies().rows();
    int firstBody = system.firstBodyRow();
    for (int b = 0; b < rows.rows(); b++) {
      for (int e = rows.start()[b]; e < rows.start()[b + 1]; e++) {
        if (rows.column()[e] < firstBody) {
          upper.add(rows.column()[e], firstBody + b, rows.value()[e]);
        }
      }
    }
    upper.upload();
  }
}
