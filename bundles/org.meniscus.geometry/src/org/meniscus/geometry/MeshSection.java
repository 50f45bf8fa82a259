package org.meniscus.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** The planar figure inside an outline that was cut from a mesh. It may have holes. */
final class MeshSection extends Faceted {
  private final Outline outline;

  MeshSection(Outline outline) {
    super(Space.PLANE, outline, outline.moments(), outline.perimeter());
    this.outline = outline;
  }

  @Override
  public double distance(double x, double y, double z, double[] normal) {
    double[] c = outline.corners();
    int a = 6 * tree().nearest(x, 0, z, normal);
    double distance = Segment.away(c, a, a + 3, x, 0, z, normal);
    if (!touches(distance)) {
      return signed(distance, x, 0, z, normal);
    }
    Normals.setDirection(normal, c[a + 5] - c[a + 2], 0, c[a] - c[a + 3]);
    return (x - c[a]) * normal[0] + (z - c[a + 2]) * normal[2];
  }

  @Override
  public boolean planar() {
    return true;
  }

  /** Fills the figure with trapezoids, slab by slab between the heights of its corners. */
  @Override
  public TriangleMesh tessellation() {
    TreeMap<Double, List<Integer>> startingAt = new TreeMap<>();
    for (int s = 0; s < outline.count(); s++) {
      double bottom = Math.min(outline.start(s).z(), outline.end(s).z());
      startingAt.computeIfAbsent(bottom, z -> new ArrayList<>()).add(s);
      startingAt.computeIfAbsent(top(s), z -> new ArrayList<>());
    }
    MeshBuilder mesh = new MeshBuilder();
    List<Integer> sides = new ArrayList<>();
    for (double low : startingAt.headMap(startingAt.lastKey()).keySet()) {
      double high = startingAt.higherKey(low);
      sides.addAll(startingAt.get(low));
      sides.removeIf(s -> top(s) <= low);
      sides.sort(Comparator.comparingDouble(s -> outline.xAt(s, low) + outline.xAt(s, high)));
      for (int i = 0; i + 1 < sides.size(); i += 2) {
        int first = mesh.addPoint(pointAt(sides.get(i), low));
        mesh.addPoint(pointAt(sides.get(i + 1), low));
        mesh.addPoint(pointAt(sides.get(i + 1), high));
        mesh.addPoint(pointAt(sides.get(i), high));
        mesh.addTriangle(first, first + 1, first + 2);
        mesh.addTriangle(first, first + 2, first + 3);
      }
    }
    return mesh.build();
  }

  private double top(int segment) {
    return Math.max(outline.start(segment).z(), outline.end(segment).z());
  }

  private Vec3 pointAt(int segment, double z) {
    return new Vec3(outline.xAt(segment, z), 0, z);
  }
}
