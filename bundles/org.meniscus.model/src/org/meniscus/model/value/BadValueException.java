package org.meniscus.model.value;

/** A piece of text that is not a value of the wanted type. The message is the problem. */
public final class BadValueException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String cure;

  public BadValueException(String problem, String cure) {
    super(problem);
    this.cure = cure;
  }

  public String cure() {
    return cure;
  }
}
