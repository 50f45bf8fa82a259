package org.meniscus.run.api;

import java.nio.file.Path;
import java.util.List;
import org.meniscus.geometry.Vec3;

/**
 * The values of an element of a scene. They are in the scene's units, except that angles, which a
 * scene gives in degrees, come in radians. A name must be declared, with a type that suits the
 * method.
 *
 * @noimplement Later releases may add methods.
 */
public interface Element {
  /** Whether the scene lies in the x-z plane, with masses and forces per unit length along y. */
  boolean planar();

  /** Whether the scene's units are SI, and not cgs. */
  boolean si();

  /** Whether the scene gives an attribute. */
  boolean has(String attribute);

  /** A {@code number} or a {@code count}; if it is not given, its default or else 0. */
  double number(String attribute);

  /** A {@code vector}, with y = 0 in a planar scene; zero if it is not given. */
  Vec3 vector(String attribute);

  /** The points of a {@code path}; none if it is not given. */
  List<Vec3> path(String attribute);

  /** A {@code text}, {@code choice} or {@code body}; if it is not given, its default or else "". */
  String text(String attribute);

  /** Where a {@code file} that is given lies. It exists, and a run keeps a copy of it. */
  Path file(String attribute);

  /** The children with this tag, in the order of the file. */
  List<Element> children(String tag);

  /**
   * An error to throw, which the user sees at an attribute with its file and line.
   *
   * @param problem a clause, such as "is smaller than the radius"
   * @param cure a sentence without its full stop, such as "Give a larger value"
   */
  RuntimeException fault(String attribute, String problem, String cure);

  /** Reports, like {@link #fault}, something that is likely a mistake but can be run. */
  void warn(String attribute, String problem, String cure);
}
