package org.meniscus.run;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.meniscus.model.io.Spelling;
import org.meniscus.solver.backend.Backend;
import org.meniscus.solver.backend.BackendException;

/** The contributions to the extension point {@code org.meniscus.solver.backends}. */
public final class Backends {
  private static final String POINT = "org.meniscus.solver.backends";

  private Backends() {}

  /** In lower case, with the CPU's first. */
  public static List<String> ids() {
    Stream<String> others = contributions().map(Backends::idOf).sorted(Comparator.naturalOrder());
    return Stream.concat(Stream.of(Engine.CPU.id()), others).distinct().toList();
  }

  /**
   * A backend's devices.
   *
   * @throws BackendException if there is no such backend, or it has none
   */
  public static List<Engine> engines(String backendId) {
    String id = backendId.toLowerCase(Locale.ROOT);
    if (!ids().contains(id)) {
      throw new BackendException(
          "there is no backend '" + backendId + "'. " + Spelling.cure(id, ids()));
    }
    try {
      Backend backend = load(id);
      List<Backend.Device> devices = backend.devices();
      if (devices.isEmpty()) {
        throw new BackendException("the backend '" + id + "' has no device");
      }
      return IntStream.range(0, devices.size())
          .mapToObj(index -> new Engine(id, backend, index, devices.get(index)))
          .toList();
    } catch (BackendException e) {
      throw e;
    } catch (CoreException | RuntimeException | LinkageError e) {
      throw new BackendException("the backend '" + id + "' cannot be loaded: " + e, e);
    }
  }

  /**
   * The device with this number, or this name, or the only one with this in its name.
   *
   * @throws BackendException if that is not exactly one
   */
  public static Engine choose(List<Engine> engines, String device) {
    String wanted = device.strip().toLowerCase(Locale.ROOT);
    List<Engine> found =
        wanted.matches("\\d{1,2}")
            ? engines.stream().filter(e -> e.index() == Integer.parseInt(wanted)).toList()
            : engines.stream().filter(e -> nameOf(e).equals(wanted)).toList();
    if (found.isEmpty() && !wanted.matches("\\d{0,2}")) {
      found = engines.stream().filter(e -> nameOf(e).contains(wanted)).toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new BackendException(
        String.format(
            "%s device of the backend '%s' matches '%s'. It has %s",
            found.isEmpty() ? "no" : "more than one",
            engines.get(0).id(),
            device,
            engines.stream()
                .map(e -> e.index() + " (" + e.device().name() + ")")
                .collect(Collectors.joining(", "))));
  }

  private static Backend load(String id) throws CoreException {
    List<IConfigurationElement> found = contributions().filter(c -> idOf(c).equals(id)).toList();
    if (found.size() > 1) {
      List<String> owners = found.stream().map(c -> c.getContributor().getName()).toList();
      throw new BackendException(
          "the backend '" + id + "' is defined by " + String.join(" and ", owners));
    }
    // As a plain library there are no contributions, and only the CPU is known.
    return found.isEmpty()
        ? Engine.CPU.backend()
        : (Backend) found.get(0).createExecutableExtension("class");
  }

  private static Stream<IConfigurationElement> contributions() {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    return registry == null
        ? Stream.empty()
        : Stream.of(registry.getConfigurationElementsFor(POINT)).filter(c -> !idOf(c).isEmpty());
  }

  private static String idOf(IConfigurationElement contribution) {
    return Objects.toString(contribution.getAttribute("id"), "").toLowerCase(Locale.ROOT);
  }

  private static String nameOf(Engine engine) {
    return engine.device().name().toLowerCase(Locale.ROOT);
  }
}
