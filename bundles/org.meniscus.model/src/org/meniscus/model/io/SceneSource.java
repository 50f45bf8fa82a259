package org.meniscus.model.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.meniscus.model.scene.Scene;

/** A scene file as the text that an editor holds. */
public final class SceneSource {
  /** The size of the largest scene file that is read. */
  public static final int MOST_BYTES = SceneReader.MAX_MEBIBYTES << 20;

  private SceneSource() {}

  /** The text of a file. If its encoding is at fault, each byte becomes one character to mend. */
  public static String decode(byte[] bytes) {
    try {
      String text = SceneText.charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.replace(Character.toString(0xFEFF), "");
    } catch (CharacterCodingException | IllegalArgumentException e) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  /** The bytes of a text in the encoding that it declares; no character is ever replaced. */
  public static byte[] encode(String text) throws IOException {
    Charset charset;
    try {
      charset = SceneText.declared(text);
    } catch (IllegalArgumentException e) {
      return text.getBytes(StandardCharsets.UTF_8);
    }
    if (!charset.canEncode() || !charset.newEncoder().canEncode(text)) {
      throw new IOException(
          "the text has characters that " + charset + " lacks; declare encoding=\"UTF-8\"");
    }
    return text.getBytes(charset);
  }

  /** As much of the scene as makes sense, not yet validated; the rest is reported. */
  public static Optional<Scene> parse(String text, Faults faults) {
    byte[] bytes;
    try {
      bytes = encode(text);
    } catch (IOException e) {
      faults.errorAt(1, null, e.getMessage(), "Mend the first line");
      return Optional.empty();
    }
    try {
      return SceneReader.read(new ByteArrayInputStream(bytes), faults);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The line, from 1, on which a parsed element starts. */
  public static int line(EObject element) {
    return Origin.of(element).line(null);
  }
}
