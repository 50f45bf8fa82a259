/**
 * Supported API, but for the types marked {@code @noreference}: vectors, rotations and solids.
 * Start from {@link org.meniscus.geometry.Shapes}, or implement {@link
 * org.meniscus.geometry.Shape}.
 */
package org.meniscus.geometry;
