package org.meniscus.workbench.launch;

import java.util.List;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.meniscus.run.Engine;
import org.osgi.service.prefs.BackingStoreException;

/** The backend and device that the workspace's runs use, as {@code meniscus run} takes them. */
record DevicePreference(String backend, String device) {
  static final DevicePreference CPU = of(Engine.CPU, List.of(Engine.CPU));

  private static final String BACKEND = "backend";
  private static final String DEVICE = "device";

  /** By name, which outlasts a new card or driver, unless two devices share it. */
  static DevicePreference of(Engine engine, List<Engine> all) {
    String name = engine.device().name();
    boolean unique = all.stream().filter(e -> e.device().name().equals(name)).count() == 1;
    return new DevicePreference(engine.id(), unique ? name : Integer.toString(engine.index()));
  }

  static DevicePreference load() {
    return new DevicePreference(node().get(BACKEND, CPU.backend), node().get(DEVICE, CPU.device));
  }

  void save() throws BackingStoreException {
    node().put(BACKEND, backend);
    node().put(DEVICE, device);
    node().flush();
  }

  private static IEclipsePreferences node() {
    return InstanceScope.INSTANCE.getNode("org.meniscus.workbench");
  }
}
