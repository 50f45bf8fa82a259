package org.meniscus.model.plugin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.meniscus.model.scene.ScenePackage;

/** The kinds of shape, force and controller that are installed: ours and those of plug-ins. */
public final class Kinds {
  private static final Map<EClass, String> POINTS =
      Map.of(
          ScenePackage.Literals.SHAPE, "org.meniscus.model.shapes",
          ScenePackage.Literals.FORCE, "org.meniscus.model.forces",
          ScenePackage.Literals.CONTROLLER, "org.meniscus.model.controllers");

  private static final Kinds INSTALLED = new Kinds();

  private final Map<String, EPackage> packages = new TreeMap<>();
  private final Map<EClass, IConfigurationElement> contributions = new HashMap<>();
  private final Map<List<String>, String> refusals = new HashMap<>();

  private Kinds() {
    POINTS.forEach((base, point) -> Extensions.of(point).forEach(each -> register(each, base)));
    // EMF fills its caches on first use, which is not thread-safe.
    packages.values().forEach(each -> ((EPackageImpl) each).freeze());
  }

  /** Whether plug-ins can add subclasses to a class. */
  public static boolean isExtensible(EClass base) {
    return POINTS.containsKey(base);
  }

  /** The classes that can stand where one is declared; ours come first. */
  public static List<EClass> of(EClass declared) {
    if (!declared.isAbstract()) {
      return List.of(declared);
    }
    return Stream.concat(Stream.of(ScenePackage.eINSTANCE), INSTALLED.packages.values().stream())
        .flatMap(each -> each.getEClassifiers().stream())
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(kind -> !kind.isAbstract() && declared.isSuperTypeOf(kind))
        .toList();
  }

  /** The contribution that brings a class to life. */
  public static Optional<IConfigurationElement> contribution(EClass kind) {
    return Optional.ofNullable(INSTALLED.contributions.get(kind));
  }

  /** Why a type that a plug-in declares is not among the kinds, as a clause. */
  public static Optional<String> refusal(String namespace, String type) {
    return Optional.ofNullable(INSTALLED.refusals.get(List.of(namespace, type)));
  }

  /** A faulty contribution troubles only the scenes that use it. */
  private void register(IConfigurationElement contribution, EClass base) {
    String namespace = String.valueOf(contribution.getAttribute("namespace"));
    String type = String.valueOf(contribution.getAttribute("type"));
    String plugin = contribution.getContributor().getName();
    try {
      if (namespace.equals(ScenePackage.eNS_URI)
          && ScenePackage.eINSTANCE.getEClassifier(type) instanceof EClass ours) {
        // The product's bundles come before any drop-in.
        contributions.putIfAbsent(ours, contribution);
      } else {
        add(contribution, base, namespace, type);
      }
    } catch (IllegalArgumentException e) {
      refusals.put(
          List.of(namespace, type),
          "the plugin.xml of " + plugin + " is faulty: " + e.getMessage());
    }
  }

  private void add(IConfigurationElement contribution, EClass base, String namespace, String type) {
    if (namespace.startsWith("urn:meniscus:")) {
      throw new IllegalArgumentException("namespaces under urn:meniscus: are reserved");
    }
    Declaration declaration = new Declaration(contribution);
    String prefix = declaration.name("prefix");
    EPackage home =
        packages.computeIfAbsent(
            declaration.required("namespace"), uri -> ElementFactory.newPackage(uri, prefix));
    for (EClass rival : new ArrayList<>(contributions.keySet())) {
      if (rival.getEPackage() == home && rival.getName().equals(type)) {
        // Neither is used, since a result must not depend on which was loaded first.
        home.getEClassifiers().remove(rival);
        throw new IllegalArgumentException(
            contributions.remove(rival).getContributor().getName() + " declares the type too");
      }
    }
    if (!refusals.containsKey(List.of(namespace, type))) {
      contributions.put(new ClassBuilder(home).kind(declaration, base), contribution);
    }
  }
}
