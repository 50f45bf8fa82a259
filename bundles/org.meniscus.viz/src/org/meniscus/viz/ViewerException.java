package org.meniscus.viz;

/** Nothing can be drawn in 3D. The message names the cause and the cure. */
public final class ViewerException extends Exception {
  private static final long serialVersionUID = 1L;

  public ViewerException(String message, Throwable cause) {
    super(message, cause);
  }
}
