package org.meniscus.workbench.ui;

import java.net.URL;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The pictures in {@code icons/}. */
public final class Icons {
  private Icons() {}

  /** The icon with this name, or a plain one, since the model may have kinds that have none. */
  public static ImageDescriptor descriptor(String name) {
    Bundle bundle = FrameworkUtil.getBundle(Icons.class);
    URL file = bundle.getEntry("icons/" + name + ".svg");
    return ImageDescriptor.createFromURL(
        file == null ? bundle.getEntry("icons/element.svg") : file);
  }

  /** A shared image, which must not be disposed. */
  public static Image image(String name) {
    ImageRegistry shared = JFaceResources.getImageRegistry();
    String key = Icons.class.getName() + name;
    if (shared.getDescriptor(key) == null) {
      shared.put(key, descriptor(name));
    }
    return shared.get(key);
  }
}
