package org.meniscus.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;

/**
 * Installs the jars of the user's and the installation's drop-in folders, before the application
 * starts. The simple configurator removes them again at the next start, so none is ever stale. One
 * that cannot be used is reported and left out.
 */
public final class DropIns implements BundleActivator {
  /** The launcher names the user's folder in this property. */
  static final String FOLDER = "meniscus.dropins";

  /** And its own in this one. */
  static final String HOME = "meniscus.home";

  @Override
  public void start(BundleContext context) {
    Map<String, String> taken = new HashMap<>();
    Stream.of(context.getBundles())
        .forEach(bundle -> taken.put(bundle.getSymbolicName(), "Meniscus"));
    Map<Bundle, Path> installed = new LinkedHashMap<>();
    for (DropIn dropIn : newestFirst(context)) {
      String rival = taken.putIfAbsent(dropIn.name(), dropIn.jar().toString());
      if (rival != null) {
        skip(dropIn.jar(), "the bundle " + dropIn.name() + " comes from " + rival);
        continue;
      }
      // From a stream, Equinox keeps a copy: replacing the jar does not disturb a running
      // simulation.
      try {
        installed.put(
            context.installBundle(
                dropIn.jar().toUri().toString(), Files.newInputStream(dropIn.jar())),
            dropIn.jar());
      } catch (BundleException | IOException e) {
        skip(dropIn.jar(), e.getMessage());
      }
    }
    if (!installed.isEmpty()) {
      FrameworkWiring wiring =
          context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
      wiring.resolveBundles(installed.keySet());
      installed.forEach((bundle, jar) -> activate(bundle, jar, wiring));
    }
  }

  @Override
  public void stop(BundleContext context) {
    // Nothing is held.
  }

  /** Of equal versions, the user's comes first. */
  private static List<DropIn> newestFirst(BundleContext context) {
    List<File> folders = new ArrayList<>();
    Stream.ofNullable(context.getProperty(FOLDER)).map(File::new).forEach(folders::add);
    Stream.ofNullable(context.getProperty(HOME))
        .map(home -> new File(home, "dropins"))
        .forEach(folders::add);
    List<DropIn> found = new ArrayList<>();
    for (Path jar : folders.stream().distinct().flatMap(DropIns::jarsIn).toList()) {
      try {
        found.add(DropIn.read(jar));
      } catch (IOException e) {
        skip(jar, e.getMessage());
      }
    }
    found.sort(Comparator.comparing(DropIn::version).reversed());
    return found;
  }

  /** Hidden files include the "._" twins that macOS leaves on shared disks. */
  private static Stream<Path> jarsIn(File folder) {
    File[] jars =
        folder.listFiles((parent, name) -> name.toLowerCase(Locale.ROOT).matches("[^.].*\\.jar"));
    return Stream.ofNullable(jars).flatMap(Stream::of).map(File::toPath).sorted();
  }

  private static void activate(Bundle bundle, Path jar, FrameworkWiring wiring) {
    if (bundle.getState() == Bundle.INSTALLED) {
      List<String> missing =
          bundle.adapt(BundleRevision.class).getRequirements(null).stream()
              .filter(need -> isMandatory(need) && wiring.findProviders(need).isEmpty())
              .map(need -> need.getDirectives().get(Namespace.REQUIREMENT_FILTER_DIRECTIVE))
              .toList();
      skip(
          jar,
          missing.isEmpty()
              ? "a bundle that it needs cannot be used"
              : "nothing here provides " + String.join(" or ", missing));
    } else if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
      try {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      } catch (BundleException e) {
        skip(jar, e.getMessage());
      }
    }
  }

  private static boolean isMandatory(Requirement need) {
    return need.getDirectives()
        .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
        .equals(Namespace.RESOLUTION_MANDATORY);
  }

  private static void skip(Path jar, String reason) {
    System.err.println("warning: the plug-in " + jar + " is not used: " + reason);
  }
}
