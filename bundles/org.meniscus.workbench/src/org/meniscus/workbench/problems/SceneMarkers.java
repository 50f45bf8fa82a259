package org.meniscus.workbench.problems;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.meniscus.model.io.Fault;
import org.meniscus.workbench.scene.Analysis;

/** Puts a scene's faults into the Problems view. */
public final class SceneMarkers {
  public static final String TYPE = "org.meniscus.workbench.fault";

  /** The attribute that holds {@link Fault#path}. */
  public static final String PATH = "path";

  private SceneMarkers() {}

  /** Replaces a file's markers. It takes no lock, so the file may vanish at any moment. */
  public static void publish(IFile file, List<Fault> faults) {
    ICoreRunnable replace =
        monitor -> {
          file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
          for (Fault fault : faults) {
            file.createMarker(TYPE, attributes(fault));
          }
        };
    try {
      file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      if (file.exists()) {
        ILog.get().log(e.getStatus());
      }
    }
  }

  private static Map<String, Object> attributes(Fault fault) {
    return Map.of(
        IMarker.SEVERITY,
        fault.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.MESSAGE,
        Analysis.describe(fault),
        IMarker.LINE_NUMBER,
        Math.max(1, fault.line()),
        PATH,
        fault.path());
  }
}
