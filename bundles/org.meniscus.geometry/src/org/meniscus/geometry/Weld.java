package org.meniscus.geometry;

/** Merges points that lie together, and drops the triangles that this collapses. */
final class Weld {
  /** Points within this share of the mesh's diagonal are one: about the precision of a float. */
  private static final double TOLERANCE = 1e-7;

  /** A hash cell is this many tolerances wide, so that 21 bits number the cells of an axis. */
  private static final int CELL = 16;

  private final MeshBuilder welded = new MeshBuilder();
  private final Vec3 origin;
  private final double tolerance;
  private final IndexTable latestInCell;
  private final int[] earlierInCell;

  private Weld(TriangleMesh mesh) {
    Bounds bounds = mesh.bounds();
    origin = bounds.min();
    tolerance = Math.max(TOLERANCE * bounds.size().length(), Double.MIN_NORMAL);
    latestInCell = new IndexTable(mesh.pointCount());
    earlierInCell = new int[mesh.pointCount()];
  }

  static TriangleMesh of(TriangleMesh mesh) {
    Weld weld = new Weld(mesh);
    int[] merged = new int[mesh.pointCount()];
    for (int i = 0; i < merged.length; i++) {
      merged[i] = weld.indexOf(mesh.point(i));
    }
    for (int t = 0; t < mesh.triangleCount(); t++) {
      weld.welded.addTriangle(
          merged[mesh.index(t, 0)], merged[mesh.index(t, 1)], merged[mesh.index(t, 2)]);
    }
    return weld.welded.build();
  }

  private int indexOf(Vec3 point) {
    for (long x = cell(point, 0, -1); x <= cell(point, 0, 1); x++) {
      for (long y = cell(point, 1, -1); y <= cell(point, 1, 1); y++) {
        for (long z = cell(point, 2, -1); z <= cell(point, 2, 1); z++) {
          for (int i = latestInCell.get(key(x, y, z)); i >= 0; i = earlierInCell[i]) {
            if (welded.point(i).minus(point).length() <= tolerance) {
              return i;
            }
          }
        }
      }
    }
    int index = welded.addPoint(point);
    long home = key(cell(point, 0, 0), cell(point, 1, 0), cell(point, 2, 0));
    earlierInCell[index] = latestInCell.put(home, index);
    return index;
  }

  /** The cell along an axis that holds the point once it is shifted by some tolerances. */
  private long cell(Vec3 point, int axis, int shift) {
    return (long) (((point.get(axis) - origin.get(axis)) / tolerance + shift) / CELL);
  }

  private static long key(long x, long y, long z) {
    return x << 42 | y << 21 | z;
  }
}
