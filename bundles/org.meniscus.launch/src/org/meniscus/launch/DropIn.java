package org.meniscus.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** A jar in a folder of drop-ins, and the bundle that it says it is. */
record DropIn(Path jar, String name, Version version) {
  /** Throws, with the reason as a clause, unless the jar could work as a plug-in. */
  static DropIn read(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        throw new IOException("its manifest has no " + Constants.BUNDLE_SYMBOLICNAME);
      }
      // Equinox would pass over its plugin.xml in silence.
      if (file.getEntry("plugin.xml") != null && !name.matches(".*singleton\\s*:?=\\s*\"?true.*")) {
        throw new IOException("its " + Constants.BUNDLE_SYMBOLICNAME + " lacks ;singleton:=true");
      }
      return new DropIn(
          jar,
          name.split(";")[0].strip(),
          Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)));
    } catch (ZipException e) {
      throw new IOException("it is damaged or no jar file", e);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
