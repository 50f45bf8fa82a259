/**
 * Supported API: the solver as a plain Java library. Start from {@link
 * org.meniscus.solver.library.SimulatorBuilder}. Numbers are in any consistent units, and z is up.
 */
package org.meniscus.solver.library;
