package org.meniscus.viz.opengl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3ES3;
import java.awt.image.BufferedImage;
import org.meniscus.geometry.Vec3;
import org.meniscus.viz.Projection;
import org.meniscus.viz.Quality;
import org.meniscus.viz.plot.Palette;
import org.meniscus.viz.stage.Colouring;
import org.meniscus.viz.stage.Drawing;

/** The passes that draw one picture, with the objects that they keep on the graphics card. */
final class Passes {
  private static final Vec3 LIGHT = new Vec3(-0.55, 0.7, 0.45).unit();

  /** Larger pictures are sharp enough without being drawn at twice their size. */
  private static final int LARGEST_DOUBLED = 2600;

  /** Of lines off their surface, in tank diagonals. */
  private static final double LIFT = 0.0015;

  private final GL3ES3 gl;
  private final Program lit;
  private final Program lines;
  private final VertexArray bodies;
  private final VertexArray surface;
  private final VertexArray flanks;
  private final VertexArray wires;
  private final VertexArray contactLine;
  private final Target sampled;
  private final Target doubled;
  private final Target plain;
  private Drawing loaded;

  Passes(GL3ES3 gl) {
    this.gl = gl;
    lit = new Program(gl, "lit");
    lines = new Program(gl, "line");
    bodies = new VertexArray(gl);
    surface = new VertexArray(gl);
    flanks = new VertexArray(gl);
    wires = new VertexArray(gl);
    contactLine = new VertexArray(gl);
    sampled = new Target(gl, 4);
    doubled = new Target(gl, 0);
    plain = new Target(gl, 0);
  }

  BufferedImage draw(Drawing drawing, Projection projection, Quality quality) {
    load(drawing);
    int width = projection.width();
    int height = projection.height();
    int factor = quality == Quality.PRINT && Math.max(width, height) <= LARGEST_DOUBLED ? 2 : 1;
    Target target =
        (quality == Quality.DRAFT ? plain : sampled).bind(factor * width, factor * height);
    gl.glClearColor(0, 0, 0, 0);
    gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT);
    gl.glEnable(GL.GL_DEPTH_TEST);
    gl.glDepthFunc(GL.GL_LEQUAL);
    gl.glEnable(GL.GL_BLEND);
    gl.glBlendFunc(GL.GL_ONE, GL.GL_ONE_MINUS_SRC_ALPHA);
    drawSolids(projection, quality);
    drawLines(projection, wires, 0.6, Palette.INK, 0.35);
    drawLines(projection, contactLine, 1.8, Palette.CONTACT_LINE, 1);
    // A body that repels water overhangs its contact line, so the hidden part shows faintly.
    gl.glDepthFunc(GL.GL_GREATER);
    gl.glDepthMask(false);
    drawLines(projection, contactLine, 1, Palette.CONTACT_LINE, 0.28);
    gl.glDepthMask(true);
    if (target == sampled) {
      target =
          factor == 1
              ? sampled.shrinkInto(plain, 1)
              : sampled.shrinkInto(doubled, 1).shrinkInto(plain, 2);
    }
    return target.read();
  }

  private void load(Drawing drawing) {
    if (drawing != loaded) {
      bodies.load(drawing.bodies());
      surface.load(drawing.surface());
      flanks.load(drawing.flanks());
      wires.loadLines(drawing.surface(), drawing.wires());
      contactLine.loadLines(drawing.surface(), drawing.contactLine());
      loaded = drawing;
    }
  }

  private void drawSolids(Projection projection, Quality quality) {
    lit.use(projection);
    lit.set("eye", projection.eye());
    lit.set("light", projection.fromView(LIGHT));
    material(1, 0.3, 0.55);
    bodies.draw();

    gl.glDepthMask(false);
    material(0.2, 1, 0);
    flanks.draw();
    gl.glDepthMask(true);

    if (quality != Quality.DRAFT) {
      // With its depth laid down first, only the nearest layer blends, in whatever order it comes.
      gl.glColorMask(false, false, false, false);
      surface.draw();
      gl.glColorMask(true, true, true, true);
    }
    material(loaded.style().colouring() == Colouring.PLAIN ? 0.55 : 0.8, 0.6, 0.3);
    surface.draw();
  }

  private void material(double opacity, double ambient, double gloss) {
    lit.set("opacity", opacity);
    lit.set("ambient", ambient);
    lit.set("gloss", gloss);
  }

  private void drawLines(
      Projection projection, VertexArray array, double width, int colour, double opacity) {
    lines.use(projection);
    lines.set(
        "picture",
        new Vec3(projection.width(), projection.height(), width * projection.lettering()));
    lines.set("colour", new Vec3(colour >> 16, colour >> 8 & 255, colour & 255).times(1.0 / 255));
    lines.set("lift", projection.fromView(Vec3.Z).times(LIFT * loaded.stage().size().length()));
    lines.set("opacity", opacity);
    array.draw();
  }
}
