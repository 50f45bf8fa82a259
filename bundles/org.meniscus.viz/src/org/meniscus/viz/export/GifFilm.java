package org.meniscus.viz.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An animated GIF that loops. */
public final class GifFilm implements Film {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final Draft draft;
  private final OutputStream file;
  private final ImageOutputStream stream;
  private final long hundredths;
  private boolean begun;

  public GifFilm(Path destination, double framesPerSecond) throws IOException {
    hundredths = Math.round(100 / framesPerSecond);
    draft = new Draft(destination);
    file = Files.newOutputStream(draft.path());
    stream = new MemoryCacheImageOutputStream(file);
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  @Override
  public void add(int frame, BufferedImage picture) throws IOException {
    BufferedImage indexed = MedianCut.reduce(picture);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(indexed), null);
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    root.appendChild(
        node(
            "GraphicControlExtension",
            Map.of(
                "disposalMethod",
                "none",
                "userInputFlag",
                "FALSE",
                "transparentColorFlag",
                "FALSE",
                "transparentColorIndex",
                "0",
                "delayTime",
                Long.toString(hundredths))));
    if (!begun) {
      IIOMetadataNode loop =
          node(
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
      begun = true;
    }
    metadata.mergeTree(FORMAT, root);
    writer.writeToSequence(new IIOImage(indexed, null, metadata), null);
    stream.flush();
  }

  @Override
  public void finish() throws IOException {
    writer.endWriteSequence();
    stream.close();
    file.close();
    draft.keep();
  }

  @Override
  public void close() throws IOException {
    writer.dispose();
    try (draft) {
      file.close();
    }
  }

  private static IIOMetadataNode node(String name, Map<String, String> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach(node::setAttribute);
    return node;
  }
}
