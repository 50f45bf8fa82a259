package org.meniscus.workbench.properties;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.meniscus.workbench.scene.OpenScene;
import org.meniscus.workbench.ui.MeshChooser;

/** The path of a mesh, typed or browsed for, relative to the scene. */
final class FileInput implements Input {
  private final Composite row;
  private final TextInput path;

  FileInput(Composite parent, OpenScene open, Entry entry) {
    row = new Composite(parent, SWT.NONE);
    row.setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(row);
    path = new TextInput(row, entry);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(path.control());
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("...");
    browse.addListener(
        SWT.Selection,
        event -> {
          Path folder = open.file().getParent();
          MeshChooser.ask(row.getShell(), folder)
              .filter(file -> !row.isDisposed())
              .ifPresent(
                  file -> {
                    path.show(folder.relativize(file).toString());
                    entry.enter();
                  });
        });
  }

  @Override
  public Control control() {
    return row;
  }

  @Override
  public String text() {
    return path.text();
  }

  @Override
  public void show(String text) {
    path.show(text);
  }
}
