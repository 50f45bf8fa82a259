package org.example.magnet;

import org.meniscus.geometry.Vec3;

/** A point dipole, or a line of them along y if planar. Its field is in Gaussian units. */
record Dipole(Vec3 position, Vec3 moment, boolean planar) {
  /** The gradient of B^2 at a point, which is what pulls on a small magnetisable body. */
  Vec3 gradientOfSquare(Vec3 point) {
    Vec3 out = point.minus(position).unit();
    double r = point.minus(position).length();
    double square = moment.dot(moment);
    if (planar) {
      // B^2 = 4 m^2 / r^4, in every direction.
      return out.times(-16 * square / Math.pow(r, 5));
    }
    // B^2 = (m^2 + 3 (m . out)^2) / r^6.
    double along = moment.dot(out);
    return moment
        .times(along)
        .minus(out.times(square + 4 * along * along))
        .times(6 / Math.pow(r, 7));
  }
}
