package org.meniscus.run;

/**
 * Where a run stands.
 *
 * @param time simulated so far
 * @param fraction of the run that is done, from 0 to 1
 * @param wallSeconds since the run began
 */
public record Progress(double time, long steps, double fraction, double wallSeconds) {}
