package org.meniscus.model.io;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** A scene that cannot be used, with all its faults. */
public final class InvalidSceneException extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient List<Fault> faults;

  public InvalidSceneException(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  public List<Fault> faults() {
    return faults;
  }
}
