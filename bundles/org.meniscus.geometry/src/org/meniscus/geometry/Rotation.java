package org.meniscus.geometry;

/** A rotation as a unit quaternion. */
public record Rotation(double w, double x, double y, double z) {
  public static final Rotation NONE = new Rotation(1, 0, 0, 0);

  /** The right-handed turn about {@code vector} by its length in radians. */
  public static Rotation about(Vec3 vector) {
    double angle = vector.length();
    if (angle == 0) {
      return NONE;
    }
    double scale = Math.sin(angle / 2) / angle;
    return new Rotation(
        Math.cos(angle / 2), vector.x() * scale, vector.y() * scale, vector.z() * scale);
  }

  /** This rotation followed by {@code next}, normalised so that long chains do not drift. */
  public Rotation then(Rotation next) {
    double pw = next.w * w - next.x * x - next.y * y - next.z * z;
    double px = next.w * x + next.x * w + next.y * z - next.z * y;
    double py = next.w * y - next.x * z + next.y * w + next.z * x;
    double pz = next.w * z + next.x * y - next.y * x + next.z * w;
    double norm = Math.sqrt(pw * pw + px * px + py * py + pz * pz);
    return new Rotation(pw / norm, px / norm, py / norm, pz / norm);
  }

  public Mat3 matrix() {
    return new Mat3(
        new Vec3(1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)),
        new Vec3(2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)),
        new Vec3(2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)));
  }
}
