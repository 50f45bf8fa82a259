package org.meniscus.model.plugin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * The contributions to an extension point. Without OSGi they come from each {@code plugin.xml} on
 * the class path, where a point must be declared with its full id.
 */
public final class Extensions {
  private static final IExtensionRegistry REGISTRY =
      RegistryFactory.getRegistry() == null ? fromClassPath() : RegistryFactory.getRegistry();

  private Extensions() {}

  public static List<IConfigurationElement> of(String point) {
    return List.of(REGISTRY.getConfigurationElementsFor(point));
  }

  /**
   * A new instance of a contribution's {@code class}.
   *
   * @throws IllegalStateException with the reason as a clause, if there can be none
   */
  public static <T> T create(IConfigurationElement contribution, Class<T> type) {
    String name = "the class " + contribution.getAttribute("class");
    Object instance;
    try {
      instance = contribution.createExecutableExtension("class");
    } catch (CoreException | LinkageError e) {
      Throwable reason = e.getCause() == null ? e : e.getCause();
      throw new IllegalStateException(name + " cannot be loaded: " + reason, e);
    }
    if (!type.isInstance(instance)) {
      throw new IllegalStateException(name + " does not implement " + type.getName());
    }
    return type.cast(instance);
  }

  private static IExtensionRegistry fromClassPath() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    // A bundle can be on the path twice, as a folder and as a jar.
    Set<ByteBuffer> seen = new HashSet<>();
    try {
      for (URL file :
          Collections.list(Extensions.class.getClassLoader().getResources("plugin.xml"))) {
        byte[] xml = read(file);
        if (new String(xml, StandardCharsets.UTF_8).contains("org.meniscus.")
            && seen.add(ByteBuffer.wrap(xml))) {
          IContributor source = ContributorFactorySimple.createContributor(file.toString());
          registry.addContribution(
              new ByteArrayInputStream(xml), source, false, file.toString(), null, null);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return registry;
  }

  private static byte[] read(URL file) throws IOException {
    try (InputStream in = file.openStream()) {
      return in.readAllBytes();
    }
  }
}
