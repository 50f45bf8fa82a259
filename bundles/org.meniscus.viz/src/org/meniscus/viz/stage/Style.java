package org.meniscus.viz.stage;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * How a stage is drawn.
 *
 * @param held scales to keep from frame to frame; empty to fit them to each frame
 * @param selected the name of the body to highlight, or empty
 */
public record Style(
    Colouring colouring, Set<Layer> layers, Optional<Scales> held, String selected) {
  public static final Style USUAL =
      new Style(
          Colouring.HEIGHT,
          EnumSet.complementOf(EnumSet.of(Layer.WIREFRAME)),
          Optional.empty(),
          "");

  /** A part of the picture that can be switched off. */
  public enum Layer {
    SURFACE,
    BODIES,
    CONTACT,
    FORCES,
    AXES,
    WIREFRAME
  }

  public Style {
    layers = Set.copyOf(layers);
  }

  public boolean shows(Layer layer) {
    return layers.contains(layer);
  }

  public Style with(Layer layer, boolean shown) {
    Set<Layer> next = new HashSet<>(layers);
    if (shown) {
      next.add(layer);
    } else {
      next.remove(layer);
    }
    return new Style(colouring, next, held, selected);
  }

  /** Lets go of held scales, which belong to the old quantity. */
  public Style with(Colouring next) {
    return new Style(next, layers, Optional.empty(), selected);
  }

  public Style holding(Optional<Scales> scales) {
    return new Style(colouring, layers, scales, selected);
  }

  public Style selecting(String body) {
    return new Style(colouring, layers, held, body);
  }
}
