/**
 * Supported API: result exporters, and what they see of a run. Numbers are in the scene's units,
 * and z is up.
 */
package org.meniscus.exchange.api;
