package org.meniscus.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Locale;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.meniscus.model.scene.Scene;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Reads a scene file. EMF's own XML loader is not used because it stops at a bad value, forgets
 * lines and comments, and fetches the namespaces that it does not know.
 */
final class SceneReader {
  static final int MAX_MEBIBYTES = 16;

  private SceneReader() {}

  /** As much of the scene as makes sense; empty if the file as a whole does not. */
  static Optional<Scene> read(InputStream in, Faults faults) throws IOException {
    byte[] bytes = in.readNBytes((MAX_MEBIBYTES << 20) + 1);
    if (bytes.length > MAX_MEBIBYTES << 20) {
      faults.errorAt(
          0,
          null,
          "the file is larger than the limit of " + MAX_MEBIBYTES + " MiB",
          "Give a scene file, and keep large shapes in mesh files");
      return Optional.empty();
    }
    Optional<String> text = SceneText.decode(bytes, faults);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (text.get().isBlank()) {
      faults.errorAt(0, null, "the file is empty", "Start from a copy of an example scene");
      return Optional.empty();
    }
    SceneHandler handler = new SceneHandler(new TagLines(text.get()), faults);
    try {
      parser(handler).parse(new InputSource(new StringReader(text.get())), handler);
      return Optional.of(handler.scene());
    } catch (SceneHandler.Refusal e) {
      return Optional.empty();
    } catch (SAXException e) {
      faults.errorAt(
          e instanceof SAXParseException located ? located.getLineNumber() : 0,
          null,
          "the file is not well-formed XML: " + e.getMessage().replaceAll("\\.$", ""),
          "Mend the markup here; a scene is one <m:Scene> element");
      return Optional.empty();
    }
  }

  private static SAXParser parser(SceneHandler handler) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      // The handler limits the depth; the parser's own limit differs between Java releases.
      parser.setProperty("jdk.xml.maxElementDepth", "0");
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
    }
  }
}
