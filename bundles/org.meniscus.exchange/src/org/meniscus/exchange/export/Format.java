package org.meniscus.exchange.export;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.meniscus.exchange.api.ResultExporter;
import org.meniscus.model.plugin.Extensions;

/** A contribution to the extension point {@code org.meniscus.exchange.exporters}. */
public record Format(String id, String name, Maker maker) {
  private static final String POINT = "org.meniscus.exchange.exporters";

  /** Loads the exporter only when it is wanted, so a broken one harms no other. */
  public interface Maker {
    ResultExporter make() throws IOException;
  }

  /** By id. */
  public static List<Format> installed() {
    return Extensions.of(POINT).stream()
        .filter(element -> Objects.toString(element.getAttribute("id"), "").matches("\\w[\\w.-]*"))
        .map(Format::of)
        .sorted(Comparator.comparing(Format::id))
        .toList();
  }

  /** The installed format with this id, in any letter case. */
  public static Format find(String id) throws IOException {
    List<Format> all = installed();
    List<Format> found = all.stream().filter(format -> format.id.equalsIgnoreCase(id)).toList();
    if (found.size() > 1) {
      throw new IOException("more than one plug-in offers the format '" + id + "'. Remove one");
    }
    if (found.isEmpty()) {
      throw new IOException(
          "there is no format '%s'. Choose one of %s"
              .formatted(id, all.stream().map(Format::id).collect(Collectors.joining(", "))));
    }
    return found.get(0);
  }

  private static Format of(IConfigurationElement element) {
    String id = element.getAttribute("id");
    return new Format(id, Objects.toString(element.getAttribute("name"), id), () -> load(element));
  }

  private static ResultExporter load(IConfigurationElement element) throws IOException {
    try {
      return Extensions.create(element, ResultExporter.class);
    } catch (IllegalStateException e) {
      throw new IOException(
          "the exporter %s of the plug-in %s is faulty: %s"
              .formatted(
                  element.getAttribute("id"), element.getContributor().getName(), e.getMessage()),
          e);
    }
  }
}
