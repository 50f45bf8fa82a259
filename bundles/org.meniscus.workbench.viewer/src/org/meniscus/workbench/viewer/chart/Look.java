package org.meniscus.workbench.viewer.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Path;
import org.meniscus.viz.plot.Palette;
import org.meniscus.workbench.viewer.figure.Ink;

/** The colour and the dashes of a curve. */
record Look(int colour, int dashes) {
  private static final int[] DASHES = {
    SWT.LINE_SOLID, SWT.LINE_DASH, SWT.LINE_DOT, SWT.LINE_DASHDOT
  };

  /** Colours tell columns apart and dashes runs; with a single column, colours tell the runs. */
  static List<Look> of(List<Series> curves) {
    List<Channel> channels = curves.stream().map(Series::channel).distinct().toList();
    if (channels.size() == 1) {
      return IntStream.range(0, curves.size())
          .mapToObj(i -> new Look(Palette.series(i), SWT.LINE_SOLID))
          .toList();
    }
    Map<Channel, Integer> colours = new HashMap<>();
    int spare = 0;
    for (Channel channel : channels) {
      // A force keeps the colour that its arrow has, unless another curve took it.
      int cause = Palette.cause(channel.column().replaceFirst("_.*", ""));
      boolean free = cause != Palette.cause("") && !colours.containsValue(cause);
      colours.put(channel, free ? cause : Palette.series(spare++));
    }
    List<String> runs = curves.stream().map(Series::run).distinct().toList();
    return curves.stream()
        .map(
            curve ->
                new Look(
                    colours.get(curve.channel()),
                    DASHES[runs.indexOf(curve.run()) % DASHES.length]))
        .toList();
  }

  void stroke(Ink ink, Consumer<Path> shape) {
    ink.graphics().setLineStyle(dashes);
    ink.stroke(colour, 2, shape);
    ink.graphics().setLineStyle(SWT.LINE_SOLID);
  }
}
