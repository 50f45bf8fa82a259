package org.meniscus.model.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the bytes of a scene file by what the file itself marks, and never by the locale. */
final class SceneText {
  private static final Pattern DECLARATION = Pattern.compile("\\A\\s*+<\\?xml\\s[^>]*+>");
  private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([^\"']*)");
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

  private SceneText() {}

  /**
   * The text with line feeds for line ends and its XML declaration blanked, since the parser would
   * refuse one that follows an empty line.
   */
  static Optional<String> decode(byte[] bytes, Faults faults) {
    Charset charset;
    try {
      charset = charset(bytes);
    } catch (IllegalArgumentException e) {
      faults.errorAt(
          1, null, "the encoding " + e.getMessage() + " is unknown", "Save the file as UTF-8");
      return Optional.empty();
    }
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString().replace(BYTE_ORDER_MARK, "").replaceAll("\r\n?", "\n");
    if (failed) {
      faults.errorAt(
          text.split("\n", -1).length,
          null,
          "this line is not " + charset + " text",
          "Save the file as UTF-8, or declare its code page, as in"
              + " <?xml version=\"1.0\" encoding=\"windows-1252\"?>");
      return Optional.empty();
    }
    return Optional.of(
        DECLARATION.matcher(text).replaceFirst(match -> match.group().replaceAll("[^\n]", " ")));
  }

  static Charset charset(byte[] bytes) {
    // A wide encoding shows in its mark, or in the zero bytes around the first character.
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(fffe|..00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.matches("(feff|00..).*")) {
      return StandardCharsets.UTF_16BE;
    }
    return declared(new String(bytes, StandardCharsets.ISO_8859_1));
  }

  static Charset declared(String text) {
    Matcher declaration = DECLARATION.matcher(text);
    Matcher name = ENCODING.matcher(declaration.find() ? declaration.group() : "");
    // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
    return name.find() && !name.group(1).matches("(?i)utf-?(16|32).*")
        ? Charset.forName(name.group(1))
        : StandardCharsets.UTF_8;
  }
}
