package org.meniscus.viz.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reduces a picture to 256 colours. The GIF writer's own choice leaves wide bands on water. */
final class MedianCut {
  private static final int COLOURS = 256;

  private MedianCut() {}

  private record Shade(int rgb, long count) {
    int channel(int shift) {
      return rgb >> shift & 255;
    }
  }

  /** Similar shades, and the channel in which they differ most. */
  private record Group(List<Shade> shades, int shift, double error) {
    static Group of(List<Shade> shades) {
      return IntStream.of(0, 8, 16)
          .mapToObj(
              shift -> {
                double mean = mean(shades, shift);
                return new Group(
                    shades,
                    shift,
                    shades.stream()
                        .mapToDouble(s -> s.count() * Math.pow(s.channel(shift) - mean, 2))
                        .sum());
              })
          .max(Comparator.comparingDouble(Group::error))
          .orElseThrow();
    }

    static double mean(List<Shade> shades, int shift) {
      return (double) shades.stream().mapToLong(s -> s.count() * s.channel(shift)).sum()
          / shades.stream().mapToLong(Shade::count).sum();
    }

    List<Group> halves() {
      double mean = mean(shades, shift);
      return shades.stream()
          .collect(Collectors.partitioningBy(s -> s.channel(shift) > mean))
          .values()
          .stream()
          .map(Group::of)
          .toList();
    }

    int colour() {
      return IntStream.of(0, 8, 16).map(at -> (int) Math.round(mean(shades, at)) << at).sum();
    }
  }

  static BufferedImage reduce(BufferedImage picture) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    int[] pixels = picture.getRGB(0, 0, width, height, null, 0, width);
    List<Shade> shades =
        Arrays.stream(pixels)
            .boxed()
            .collect(Collectors.groupingBy(rgb -> rgb, Collectors.counting()))
            .entrySet()
            .stream()
            .map(entry -> new Shade(entry.getKey(), entry.getValue()))
            .toList();
    Queue<Group> groups = new PriorityQueue<>(Comparator.comparingDouble(Group::error).reversed());
    groups.add(Group.of(shades));
    while (groups.size() < COLOURS && groups.peek().error() > 0) {
      groups.addAll(groups.poll().halves());
    }
    int[] palette = new int[COLOURS];
    Map<Integer, Integer> indices = new HashMap<>();
    for (int index = 0; !groups.isEmpty(); index++) {
      Group group = groups.poll();
      palette[index] = group.colour();
      for (Shade shade : group.shades()) {
        indices.put(shade.rgb(), index);
      }
    }
    BufferedImage indexed =
        new BufferedImage(
            width,
            height,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, COLOURS, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
    indexed
        .getRaster()
        .setPixels(0, 0, width, height, Arrays.stream(pixels).map(indices::get).toArray());
    return indexed;
  }
}
