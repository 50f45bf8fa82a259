package org.meniscus.model.io;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines of start tags and their attributes; SAX tells only where a tag ends. */
final class TagLines {
  private static final Pattern MARKUP =
      Pattern.compile(
          "<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>"
              + "|(<[^/!?](?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>)",
          Pattern.DOTALL);
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([^\\s=]++)\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");

  private final String text;
  private final Matcher markup;
  private int position;
  private int line = 1;

  /** The lines of one start tag. */
  record Tag(int line, Map<String, Integer> attributes) {
    int line(String attribute) {
      return attributes.getOrDefault(attribute, line);
    }
  }

  TagLines(String text) {
    this.text = text;
    markup = MARKUP.matcher(text);
  }

  /** The next start tag, which the parser has already found to be well formed. */
  Tag next() {
    while (markup.find()) {
      if (markup.start(1) >= 0) {
        Tag tag = new Tag(lineAt(markup.start()), new HashMap<>());
        Matcher attribute = ATTRIBUTE.matcher(text).region(markup.start(), markup.end());
        while (attribute.find()) {
          tag.attributes().put(attribute.group(1), lineAt(attribute.start(1)));
        }
        return tag;
      }
    }
    throw new IllegalStateException("no start tag after line " + line);
  }

  private int lineAt(int offset) {
    for (; position < offset; position++) {
      line += text.charAt(position) == '\n' ? 1 : 0;
    }
    return line;
  }
}
