package org.meniscus.model.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.meniscus.model.io.Fault.Severity;

/** Collects the faults of one scene file, so that the user sees them all at once. */
public final class Faults {
  private final String file;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<EObject, Set<EStructuralFeature>> faulty = new HashMap<>();

  // Paths are worked out last, as an element's name may be read or set after its fault is found.
  private record Entry(
      Severity severity,
      EObject element,
      EStructuralFeature feature,
      int line,
      String problem,
      String cure) {}

  /** Faults will name the file as {@code file}. */
  public Faults(String file) {
    this.file = file;
  }

  /**
   * Reports an error in a feature, or in the whole element if that is null. A feature's later
   * errors follow from its first, and are dropped.
   */
  public void error(EObject element, EStructuralFeature feature, String problem, String cure) {
    if (markFaulty(element, feature) || feature == null) {
      add(Severity.ERROR, element, feature, problem, cure);
    }
  }

  /** Reports something that is likely a mistake but can be run. */
  public void warning(EObject element, EStructuralFeature feature, String problem, String cure) {
    add(Severity.WARNING, element, feature, problem, cure);
  }

  /** Reports text that has no place in the model; {@code element} holds it, or is null. */
  void errorAt(int line, EObject element, String problem, String cure) {
    entries.add(new Entry(Severity.ERROR, element, null, line, problem, cure));
  }

  /** Returns whether the feature was sound until now. */
  boolean markFaulty(EObject element, EStructuralFeature feature) {
    return faulty.computeIfAbsent(element, key -> new HashSet<>()).add(feature);
  }

  /** Withdraws the errors in an attribute whose value is being replaced. */
  void forget(EObject element, EStructuralFeature feature) {
    entries.removeIf(entry -> entry.element() == element && entry.feature() == feature);
    faulty.getOrDefault(element, new HashSet<>()).remove(feature);
  }

  /** Whether an element exists and further checks can rely on all that is in it. */
  public boolean isSound(EObject element) {
    return element != null
        && faulty.getOrDefault(element, Set.of()).isEmpty()
        && element.eContents().stream().allMatch(this::isSound);
  }

  /** Whether an element exists and further checks can rely on one of its features. */
  public boolean isSound(EObject element, EStructuralFeature feature) {
    return element != null && !faulty.getOrDefault(element, new HashSet<>()).contains(feature);
  }

  /** The faults in the order of the file. */
  public List<Fault> list() {
    return entries.stream().map(this::fault).sorted(Comparator.comparingInt(Fault::line)).toList();
  }

  public boolean hasErrors() {
    return entries.stream().anyMatch(entry -> entry.severity() == Severity.ERROR);
  }

  /** Throws if any fault is an error. */
  public void requireNoErrors() throws InvalidSceneException {
    if (hasErrors()) {
      throw new InvalidSceneException(list());
    }
  }

  private void add(
      Severity severity, EObject element, EStructuralFeature feature, String problem, String cure) {
    Origin origin = Origin.of(element);
    String source = origin.isOverridden(feature) ? " (from --set)" : "";
    entries.add(
        new Entry(severity, element, feature, origin.line(feature), problem + source, cure));
  }

  private Fault fault(Entry entry) {
    String path = entry.element() == null ? "" : Names.path(entry.element(), entry.feature());
    return new Fault(entry.severity(), file, entry.line(), path, entry.problem(), entry.cure());
  }
}
