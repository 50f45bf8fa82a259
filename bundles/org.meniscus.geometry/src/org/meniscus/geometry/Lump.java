package org.meniscus.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One solid of a closed mesh: a shell that faces outwards, and the cavities within it. */
final class Lump {
  /** Only this many of the largest solids are searched for cavities, to keep the work linear. */
  private static final int HOSTS = 64;

  private final List<Shell> shells = new ArrayList<>();
  private final boolean wasInsideOut;
  private final Bounds bounds;
  private final Lazy<BoxTree> outside;

  private Lump(Shell shell, boolean insideOut) {
    shells.add(insideOut ? shell.reversed() : shell);
    wasInsideOut = insideOut;
    bounds = shell.mesh().bounds();
    outside = new Lazy<>(() -> new BoxTree(new Triangles(shell.mesh())));
  }

  /** Sorts closed shells into solids. A shell within another that faces the other way is hollow. */
  static List<Lump> gather(List<Shell> shells) {
    double[] volumes = shells.stream().mapToDouble(shell -> shell.mesh().volume()).toArray();
    List<Integer> largestFirst =
        IntStream.range(0, volumes.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(volumes[i])))
            .toList();
    List<Lump> lumps = new ArrayList<>();
    for (int i : largestFirst) {
      Shell shell = shells.get(i);
      boolean insideOut = volumes[i] < 0;
      Bounds box = shell.mesh().bounds();
      Optional<Lump> host =
          lumps.stream()
              .limit(HOSTS)
              .filter(lump -> lump.wasInsideOut != insideOut && lump.bounds.contains(box))
              .filter(lump -> lump.encloses(shell.mesh()))
              .findFirst();
      if (host.isPresent()) {
        host.get().shells.add(insideOut ? shell : shell.reversed());
      } else {
        lumps.add(new Lump(shell, insideOut));
      }
    }
    return lumps;
  }

  private boolean encloses(TriangleMesh other) {
    BoxTree tree = outside.get();
    return IntStream.range(0, other.pointCount())
        .mapToObj(other::point)
        .allMatch(p -> tree.encloses(p.x(), p.y(), p.z()));
  }

  List<Shell> shells() {
    return shells;
  }

  TriangleMesh mesh() {
    return Shell.joined(shells);
  }
}
