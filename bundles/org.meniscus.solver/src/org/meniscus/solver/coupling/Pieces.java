package org.meniscus.solver.coupling;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.solver.linear.Capacity;
import org.meniscus.solver.liquid.CutCells;
import org.meniscus.solver.liquid.Grid;
import org.meniscus.solver.membrane.Mesh;
import org.meniscus.solver.parallel.Workers;

/** The membrane, cut exactly into the parts that lie in each cell. */
public final class Pieces {
  private static final int BLOCK = 1024;

  private final List<Clipper> blocks = new ArrayList<>();
  private final Grid grid;
  private final Workers workers;

  /** Where each element's pieces end within its block. */
  private int[] end = {};

  public Pieces(Grid grid, Workers workers) {
    this.grid = grid;
    this.workers = workers;
  }

  /** Cuts the mesh, whose elements have the given area vectors, and tells the cells. */
  public void cut(Mesh mesh, double[] areaVectors, CutCells cells) {
    while (blocks.size() < Workers.blocks(mesh.elements, BLOCK)) {
      blocks.add(new Clipper(grid));
    }
    end = Capacity.atLeast(end, mesh.elements);
    workers.run(
        mesh.elements,
        BLOCK,
        (from, to) -> {
          Clipper clipper = holding(from);
          clipper.clear();
          for (int e = from; e < to; e++) {
            clipper.cut(mesh, e);
            end[e] = clipper.count;
          }
        });
    cells.begin();
    int layers = 0;
    double[] area = new double[3];
    for (int e = 0; e < mesh.elements; e++) {
      Clipper clipper = holding(e);
      layers = Math.max(layers, clipper.layers);
      for (int piece = first(e); piece < end[e]; piece++) {
        int at = Clipper.STRIDE * piece;
        double share = clipper.data[at] + clipper.data[at + 1] + clipper.data[at + 2];
        for (int axis = 0; axis < 3; axis++) {
          area[axis] = share * areaVectors[3 * e + axis];
        }
        cells.add(clipper.cell[piece], area, clipper.data, at + 3);
      }
    }
    cells.finish(layers);
  }

  Clipper holding(int element) {
    return blocks.get(element / BLOCK);
  }

  int first(int element) {
    return element % BLOCK == 0 ? 0 : end[element - 1];
  }

  int end(int element) {
    return end[element];
  }
}
