/**
 * Supported API: forces and joint controllers, and what they see of a simulation. Numbers are in
 * the scene's units, per unit length if it is planar; angles are in radians, and z is up.
 */
package org.meniscus.solver.api;
