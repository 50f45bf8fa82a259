package org.meniscus.run;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Facts about this release. */
public final class Product {
  private Product() {}

  /** The version that the build gave the bundles; there is none outside OSGi. */
  public static String version() {
    Bundle bundle = FrameworkUtil.getBundle(Product.class);
    return bundle == null ? "unpackaged" : bundle.getVersion().toString();
  }
}
