/**
 * Supported API: the extension point {@code org.meniscus.viz.viewers}, which draws the solid parts
 * of 3D pictures. Axes, arrows and keys are added around the result.
 */
package org.meniscus.viz.api;
