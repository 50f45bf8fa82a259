package org.meniscus.model.io;

/**
 * Something wrong with a scene, and what to do about it.
 *
 * @param line counted from 1, or 0 if the fault is on no line of the file
 * @param path of the element or attribute, such as {@code body[ball].density}; empty for the scene
 */
public record Fault(
    Severity severity, String file, int line, String path, String problem, String cure) {

  /** An error stops a run; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** One line in the form that compilers use and editors follow. */
  @Override
  public String toString() {
    return file
        + (line > 0 ? ":" + line : "")
        + (isError() ? ": error: " : ": warning: ")
        + (path.isEmpty() ? "" : path + ": ")
        + problem
        + ". "
        + cure
        + (cure.endsWith("?") ? "" : ".");
  }
}
