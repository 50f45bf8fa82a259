package org.meniscus.geometry;

/**
 * Mass properties at unit density; per unit length along y for a planar shape.
 *
 * @param inertia about the centre, in the shape's axes; only yy counts for a planar shape
 */
public record MassProperties(double volume, Vec3 centre, Mat3 inertia) {}
