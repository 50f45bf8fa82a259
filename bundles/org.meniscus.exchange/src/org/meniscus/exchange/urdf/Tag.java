package org.meniscus.exchange.urdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.meniscus.geometry.Vec3;
import org.meniscus.model.io.IoErrors;
import org.meniscus.model.io.SceneSource;
import org.meniscus.model.value.BadValueException;
import org.meniscus.model.value.Numbers;
import org.meniscus.model.value.Vector;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a URDF file. Its readers throw errors that say where in the robot they are. */
record Tag(Path file, Element element) {
  private static final int MOST_MEBIBYTES = 16;

  /** Reads the {@code robot} element. A DOCTYPE is refused, so no DTD or entity is loaded. */
  static Tag read(Path file) throws UrdfException {
    Element root;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((MOST_MEBIBYTES << 20) + 1);
      if (bytes.length > MOST_MEBIBYTES << 20) {
        throw new IOException("it is larger than the limit of " + MOST_MEBIBYTES + " MiB");
      }
      // Generated files often have empty lines before their declaration, which XML forbids.
      String text = SceneSource.decode(bytes).replaceFirst("\\A(\\s*)<\\?xml[^>]*>", "$1");
      root = parser().parse(new InputSource(new StringReader(text))).getDocumentElement();
    } catch (SAXException e) {
      throw new UrdfException(file, explain(e));
    } catch (IOException e) {
      throw new UrdfException(file, "cannot read the robot: " + IoErrors.reason(e));
    }
    if (!root.getTagName().equals("robot")) {
      throw new UrdfException(file, "it is <" + root.getTagName() + ">, not a URDF <robot>");
    }
    NodeList all = root.getElementsByTagName("*");
    for (int i = 0, count = all.getLength(); i < count; i++) {
      if (all.item(i).getNodeName().startsWith("xacro:")) {
        throw new UrdfException(file, "it has xacro macros. Expand them with the xacro tool first");
      }
    }
    return new Tag(file, root);
  }

  private static String explain(SAXException failure) {
    if (failure.getMessage().contains("DOCTYPE")) {
      return "a DOCTYPE is not allowed. Remove it, and write out any entities";
    }
    return (failure instanceof SAXParseException at ? "line " + at.getLineNumber() : "it")
        + " is not well-formed XML: "
        + failure.getMessage();
  }

  private static DocumentBuilder parser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      // The parser's own handler would print each fault as well.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
    }
  }

  String kind() {
    return element.getTagName();
  }

  List<Tag> children() {
    List<Tag> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(new Tag(file, child));
      }
    }
    return children;
  }

  List<Tag> all(String kind) {
    return children().stream().filter(child -> child.kind().equals(kind)).toList();
  }

  Optional<Tag> first(String kind) {
    return all(kind).stream().findFirst();
  }

  Tag child(String kind) throws UrdfException {
    return first(kind).orElseThrow(() -> fault("<" + kind + "> is missing"));
  }

  boolean has(String attribute) {
    return !element.getAttribute(attribute).isBlank();
  }

  String text(String attribute) throws UrdfException {
    if (!has(attribute)) {
      throw fault(attribute + "=\"...\" is missing");
    }
    return Numbers.trim(element.getAttribute(attribute));
  }

  double number(String attribute) throws UrdfException {
    return numbers(attribute, 1).get(0);
  }

  Vec3 triple(String attribute) throws UrdfException {
    Vector numbers = numbers(attribute, 3);
    return new Vec3(numbers.get(0), numbers.get(1), numbers.get(2));
  }

  Vec3 triple(String attribute, Vec3 usual) throws UrdfException {
    return has(attribute) ? triple(attribute) : usual;
  }

  private Vector numbers(String attribute, int count) throws UrdfException {
    try {
      Vector numbers = Vector.parse(text(attribute));
      if (numbers.size() != count) {
        throw fault(attribute + " has " + numbers.size() + " numbers, not " + count);
      }
      return numbers;
    } catch (BadValueException e) {
      throw fault(attribute + ": " + e.getMessage() + ". " + e.cure());
    }
  }

  /** Such as {@code link[pole].collision.geometry}; empty for the robot. */
  String path() {
    Deque<String> steps = new ArrayDeque<>();
    for (Element at = element; at.getParentNode() instanceof Element parent; at = parent) {
      steps.push(
          at.getTagName() + (at.hasAttribute("name") ? "[" + at.getAttribute("name") + "]" : ""));
    }
    return String.join(".", steps);
  }

  UrdfException fault(String problem) {
    return new UrdfException(file, path().isEmpty() ? problem : path() + ": " + problem);
  }
}
