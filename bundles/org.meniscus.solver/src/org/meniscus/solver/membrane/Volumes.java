package org.meniscus.solver.membrane;

import java.util.Arrays;
import org.meniscus.solver.parallel.Workers;
import org.meniscus.solver.store.Ledger;

/** Holds each connected body of liquid at the volume that it started with. */
public final class Volumes {
  private static final int BLOCK = 4096;

  private final Mesh mesh;
  private final Workers workers;
  private double[] wanted = {};

  public Volumes(Mesh mesh, Workers workers) {
    this.mesh = mesh;
    this.workers = workers;
    adopt();
  }

  /** Takes on a new mesh. The total stays: the largest body of liquid makes up any difference. */
  public void transfer() {
    double total = Arrays.stream(wanted).sum();
    int largest = adopt();
    wanted[largest] += total - Arrays.stream(wanted).sum();
  }

  /** Wants the volumes as they are. Sleeves count with the largest body of liquid, its result. */
  private int adopt() {
    Vertices vertices = mesh.vertices;
    double[] volumes = Components.label(mesh);
    int largest = 0;
    for (int c = 0; c < volumes.length; c++) {
      largest = volumes[c] > volumes[largest] ? c : largest;
    }
    for (int v = 0; v < vertices.count; v++) {
      vertices.component[v] = vertices.sealed[v] ? largest : vertices.component[v];
    }
    wanted = volumes;
    wanted = measure();
    return largest;
  }

  /** Lists the state that a checkpoint holds. */
  public void keep(Ledger ledger) {
    int count = ledger.keep("volumes.count", wanted.length);
    wanted = Arrays.copyOf(ledger.keep("volumes.wanted", wanted, count), count);
  }

  /** The volume as the mesh now stands. */
  public double total() {
    return Arrays.stream(measure()).sum();
  }

  /**
   * Gives back what moving the mesh and fitting it to the bodies took, by one offset of all free
   * vertices of a component along their normals. That is how a thin membrane answers an even source
   * of liquid.
   */
  public void restore(Measures measures) {
    Vertices vertices = mesh.vertices;
    double[] offset = measure();
    double[] freeArea = new double[wanted.length];
    for (int v = 0; v < vertices.count; v++) {
      freeArea[vertices.component[v]] += vertices.touching[v] ? 0 : measures.area[v];
    }
    for (int c = 0; c < wanted.length; c++) {
      offset[c] = freeArea[c] > 0 ? (wanted[c] - offset[c]) / freeArea[c] : 0;
    }
    workers.run(
        vertices.count,
        BLOCK,
        (from, to) -> {
          for (int v = from; v < to; v++) {
            if (!vertices.touching[v]) {
              vertices.move(v, offset[vertices.component[v]], measures.normal, 3 * v);
            }
          }
        });
  }

  private double[] measure() {
    double[][] parts = new double[Workers.blocks(mesh.elements, BLOCK)][wanted.length];
    workers.run(
        mesh.elements,
        BLOCK,
        (from, to) -> {
          double[] part = parts[from / BLOCK];
          double[] area = new double[3];
          for (int e = from; e < to; e++) {
            part[mesh.vertices.component[mesh.corner[mesh.corners * e]]] +=
                mesh.volumeUnder(e, area);
          }
        });
    double[] volumes = new double[wanted.length];
    for (double[] part : parts) {
      Arrays.setAll(volumes, c -> volumes[c] + part[c]);
    }
    return volumes;
  }
}
