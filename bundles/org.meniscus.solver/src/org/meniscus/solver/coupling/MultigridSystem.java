package org.meniscus.solver.coupling;

import java.util.Arrays;
import org.meniscus.solver.linear.Capacity;
import org.meniscus.solver.linear.GridMultigrid;
import org.meniscus.solver.linear.MeshMultigrid;
import org.meniscus.solver.liquid.CutCells;

/**
 * Preconditions by block elimination: membrane and bodies, then pressure, then membrane and bodies
 * again, each by one V-cycle or a dense block.
 *
 * <p>The membrane's block N is its matrix plus some of the liquid's inertia. The pressure's block
 * is A + B N^-1 B^T with the second term lumped to a diagonal. On a flat pool this puts the
 * eigenvalues of all wavelengths within about 0.4 of 1, whatever the grid.
 */
final class MultigridSystem extends PreconditionedSystem {
  private final GridMultigrid pressure;
  private final MeshMultigrid membrane;
  private final double[] leak;
  private double[] speeds = {};

  MultigridSystem(ThreeWayMatrix matrix) {
    super(matrix);
    pressure = new GridMultigrid(matrix.bulk.grid.lattice, matrix.workers);
    membrane = new MeshMultigrid(matrix.workers);
    leak = new double[matrix.bulk.grid.lattice.length()];
  }

  @Override
  void update(double[] area, double liquidMass) {
    super.update(area, liquidMass);
    int count = matrix.kinematics.rows;
    speeds = Capacity.atLeast(speeds, count);
    membrane.update(matrix.momentum.offDiagonal, loadedDiagonal, matrix.free);
    // The row sums of B N^-1 B^T: what an even pressure sweeps out of each cell.
    for (int v = 0; v < count; v++) {
      speeds[v] = matrix.free[v] ? area[v] : 0;
    }
    membrane.solve(speeds);
    FluxMatrix flux = matrix.flux;
    for (int row = 0; row < flux.byCell.rows; row++) {
      leak[flux.cutCell[row]] = Math.abs(flux.byCell.times(row, speeds));
    }
    CutCells cells = matrix.bulk.cells;
    pressure.update(cells.conductance, leak, cells.layers(), cells.fullFace());
    Arrays.stream(flux.cutCell, 0, flux.byCell.rows).forEach(cell -> leak[cell] = 0);
  }

  @Override
  public void precondition(double[] r, double[] z) {
    int firstVertex = matrix.firstVertex;
    int firstBody = matrix.firstBody;
    int count = matrix.kinematics.rows;
    System.arraycopy(r, 0, z, 0, matrix.size);
    System.arraycopy(r, firstVertex, speeds, 0, count);
    membrane.solve(speeds);
    if (matrix.bodiesMove) {
      bodyBlocks.solve(z);
      matrix.kinematics.spread(z, firstBody, speeds);
    }
    matrix.flux.addSwept(1, speeds, z);
    pressure.solve(z);
    matrix.workers.run(
        count,
        ThreeWayMatrix.BLOCK,
        (from, to) -> {
          for (int v = from; v < to; v++) {
            boolean used = matrix.bodiesMove || matrix.free[v];
            speeds[v] = used ? matrix.flux.byVertex.times(v, z) - r[firstVertex + v] : 0;
          }
        });
    if (matrix.bodiesMove) {
      for (int i = firstBody; i < matrix.size; i++) {
        z[i] = -r[i];
      }
      matrix.kinematics.collect(speeds, 0, z, firstBody);
      bodyBlocks.solve(z);
    }
    membrane.solve(speeds);
    System.arraycopy(speeds, 0, z, firstVertex, count);
  }
}
