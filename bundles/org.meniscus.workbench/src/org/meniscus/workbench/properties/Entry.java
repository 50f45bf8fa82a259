package org.meniscus.workbench.properties;

/** What an input tells its field. */
interface Entry {
  /** The user has begun a value. */
  void typed();

  /** The value is complete. */
  void enter();

  /** The user wants the model's value back. */
  void revert();
}
