package org.meniscus.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A jar in a folder of drop-ins, and the bundle that it says it is.
 *
 * @param checksum of its content, since a plug-in under development keeps its version
 */
record DropIn(Path jar, String name, Version version, long checksum) {
  private static final String SCHEME = "dropin:";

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
          Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)),
          checksum(jar));
    } catch (ZipException e) {
      throw new IOException("it is damaged or no jar file", e);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Whether a bundle was installed from some drop-in. */
  static boolean isSourceOf(Bundle bundle) {
    return bundle.getLocation().startsWith(SCHEME);
  }

  /** What Equinox knows it by. While that stays the same, its caches hold. */
  String location() {
    return SCHEME + name + "/" + Long.toHexString(checksum);
  }

  private static long checksum(Path jar) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(jar), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    }
  }
}
