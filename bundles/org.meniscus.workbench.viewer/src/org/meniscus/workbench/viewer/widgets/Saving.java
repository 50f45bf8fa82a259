package org.meniscus.workbench.viewer.widgets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.meniscus.model.io.IoErrors;

/** Asks where to save, and reports a file that cannot be written. */
public final class Saving {
  private Saving() {}

  /** Empty if the user cancels. Replacing a file needs a confirmation. */
  public static Optional<Path> ask(Shell shell, String title, String name) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFileName(name);
    dialog.setFilterExtensions("*" + name.substring(name.lastIndexOf('.')));
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  public static void write(Shell shell, Path file, byte[] content) {
    try {
      Files.write(file, content);
    } catch (IOException e) {
      MessageDialog.openError(
          shell, "Not saved", "Cannot write " + file + ": " + IoErrors.reason(e) + ".");
    }
  }

  public static byte[] png(ImageData image) {
    ImageLoader encoder = new ImageLoader();
    encoder.data = new ImageData[] {image};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    encoder.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }
}
