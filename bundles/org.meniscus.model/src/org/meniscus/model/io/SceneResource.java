package org.meniscus.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.meniscus.model.scene.Scene;

/** A scene file as an EMF resource. */
public final class SceneResource extends ResourceImpl {
  private List<Fault> unread = List.of();

  /** Registered for the extension {@code scene}. */
  public static final class Factory extends ResourceFactoryImpl {
    @Override
    public Resource createResource(URI uri) {
      return new SceneResource(uri);
    }
  }

  public SceneResource(URI uri) {
    super(uri);
  }

  /** Keeps what it could read, and throws {@link InvalidSceneException} if that is not all. */
  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    Faults faults = new Faults(getURI().isFile() ? getURI().toFileString() : getURI().toString());
    SceneReader.read(in, faults).ifPresent(getContents()::add);
    unread = faults.list();
    faults.requireNoErrors();
  }

  /** Refuses, before the file is opened, if saving would drop text that could not be read. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    if (!unread.isEmpty()) {
      throw new InvalidSceneException(unread);
    }
    super.save(options);
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(SceneWriter.text((Scene) getContents().get(0)).getBytes(StandardCharsets.UTF_8));
  }
}
