package org.meniscus.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * A connected part of a mesh, wound alike throughout.
 *
 * @param turned how many of its triangles face the other way than they did in the whole mesh
 */
record Shell(TriangleMesh mesh, int turned) {
  /** Splits a mesh; each shell faces the way that most of its triangles did. */
  static List<Shell> split(TriangleMesh mesh, Adjacency adjacency) {
    int count = mesh.triangleCount();
    boolean[] seen = new boolean[count];
    boolean[] turn = new boolean[count];
    int[] queue = new int[count];
    int end = 0;
    List<Shell> shells = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      if (seen[seed]) {
        continue;
      }
      int start = end;
      seen[seed] = true;
      queue[end++] = seed;
      for (int next = start; next < end; next++) {
        for (int side = 3 * queue[next]; side < 3 * queue[next] + 3; side++) {
          int twin = adjacency.twin(side);
          if (twin >= 0 && !seen[twin / 3]) {
            seen[twin / 3] = true;
            turn[twin / 3] = turn[side / 3] ^ adjacency.clashes(side);
            queue[end++] = twin / 3;
          }
        }
      }
      shells.add(collect(mesh, queue, start, end, turn));
    }
    return shells;
  }

  private static Shell collect(TriangleMesh mesh, int[] queue, int start, int end, boolean[] turn) {
    int[] corners = new int[3 * (end - start)];
    int turned = 0;
    for (int i = 0; i < corners.length; i++) {
      int triangle = queue[start + i / 3];
      corners[i] = mesh.index(triangle, turn[triangle] ? 2 - i % 3 : i % 3);
      turned += turn[triangle] && i % 3 == 0 ? 1 : 0;
    }
    Shell shell = new Shell(new TriangleMesh(mesh.points(), corners).compacted(), turned);
    return 2 * turned > end - start ? shell.reversed() : shell;
  }

  static TriangleMesh joined(List<Shell> shells) {
    MeshBuilder all = new MeshBuilder();
    shells.forEach(shell -> all.add(shell.mesh));
    return all.build();
  }

  Shell reversed() {
    int[] corners = new int[mesh.triangles().length];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = mesh.index(i / 3, 2 - i % 3);
    }
    return new Shell(new TriangleMesh(mesh.points(), corners), mesh.triangleCount() - turned);
  }
}
