package org.meniscus.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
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
 * starts, and removes those that are gone or changed. One that cannot be used is reported and left
 * out.
 */
public final class DropIns implements BundleActivator {
  /** The launcher names the user's folder in this property. */
  static final String FOLDER = "meniscus.dropins";

  /** And its own in this one. */
  static final String HOME = "meniscus.home";

  private static final int REFRESH_SECONDS = 30;

  @Override
  public void start(BundleContext context) throws InterruptedException, BundleException {
    FrameworkWiring wiring =
        context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    List<DropIn> wanted = choose(context);
    removeAllBut(wanted, context, wiring);
    Map<Bundle, Path> installed = new LinkedHashMap<>();
    for (DropIn dropIn : wanted) {
      // Equinox keeps a copy, so replacing the jar does not disturb a running simulation.
      try (InputStream content = Files.newInputStream(dropIn.jar())) {
        installed.put(context.installBundle(dropIn.location(), content), dropIn.jar());
      } catch (BundleException | IOException e) {
        skip(dropIn.jar(), e.getMessage());
      }
    }
    if (!installed.isEmpty()) {
      wiring.resolveBundles(installed.keySet());
      installed.forEach((bundle, jar) -> activate(bundle, jar, wiring));
    }
  }

  @Override
  public void stop(BundleContext context) {
    // Nothing is held.
  }

  /** One jar for each bundle that is not the product's own. */
  private static List<DropIn> choose(BundleContext context) {
    Map<String, String> taken = new HashMap<>();
    Stream.of(context.getBundles())
        .filter(bundle -> !DropIn.isSourceOf(bundle))
        .forEach(bundle -> taken.put(bundle.getSymbolicName(), "Meniscus"));
    List<DropIn> chosen = new ArrayList<>();
    for (DropIn dropIn : newestFirst(context)) {
      String rival = taken.putIfAbsent(dropIn.name(), dropIn.jar().toString());
      if (rival == null) {
        chosen.add(dropIn);
      } else {
        skip(dropIn.jar(), "the bundle " + dropIn.name() + " comes from " + rival);
      }
    }
    return chosen;
  }

  private static void removeAllBut(
      List<DropIn> wanted, BundleContext context, FrameworkWiring wiring)
      throws InterruptedException, BundleException {
    List<String> kept = wanted.stream().map(DropIn::location).toList();
    List<Bundle> stale =
        Stream.of(context.getBundles())
            .filter(bundle -> DropIn.isSourceOf(bundle) && !kept.contains(bundle.getLocation()))
            .toList();
    for (Bundle bundle : stale) {
      bundle.uninstall();
    }
    if (!stale.isEmpty()) {
      // Until the refresh, other plug-ins would go on using the old classes.
      CountDownLatch refreshed = new CountDownLatch(1);
      wiring.refreshBundles(stale, event -> refreshed.countDown());
      refreshed.await(REFRESH_SECONDS, TimeUnit.SECONDS);
    }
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
