package org.meniscus.run.control;

/** What a supervisor may tell a run in another process, one name to a line. */
public enum Order {
  PAUSE,
  RESUME,
  STOP
}
