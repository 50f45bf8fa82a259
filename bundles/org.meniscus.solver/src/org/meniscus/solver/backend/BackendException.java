package org.meniscus.solver.backend;

/** A backend cannot do its work. The message, a clause with no full stop, is shown to the user. */
public final class BackendException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BackendException(String message) {
    super(message);
  }

  public BackendException(String message, Throwable cause) {
    super(message, cause);
  }
}
