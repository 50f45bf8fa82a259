import java.util.Locale;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.library.Simulator;
import org.meniscus.solver.library.SimulatorBuilder;

/** Lays a steel wire on water and prints what carries it, in cgs units per length of wire. */
public final class FloatingWire {
  private FloatingWire() {}

  public static void main(String[] args) {
    SimulatorBuilder scene =
        SimulatorBuilder.planarTank(3, 1, 0.05)
            .pool(0.6, 1, 72.8)
            .gravity(980)
            .damping(80)
            .body("wire", Shapes.disc(0.05), 7.9, new Vec3(1.5, 0, 0.65));
    try (Simulator simulator = scene.start()) {
      simulator.advanceTo(0.5);
      print(
          "height",
          simulator.body("wire").position().z() - simulator.heightAt(0.05, 0).orElseThrow());
      print("weight", 980 * simulator.body("wire").mass());
      print("capillary", simulator.capillaryLoad("wire").force().z());
      print("pressure", simulator.pressureLoad("wire").force().z());
    }
  }

  private static void print(String name, double value) {
    System.out.printf(Locale.ROOT, "%s: %.4f%n", name, value);
  }
}
