package org.meniscus.solver.body;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.meniscus.geometry.Mat3;
import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.Body;

/**
 * A moving body in reduced coordinates.
 *
 * <p>The liquid sees a twist, six numbers for the velocity of the centre of mass and the spin in
 * world axes, and answers with a wrench of force and torque. The Jacobian maps the body's own
 * velocities to the twist; locked axes and planar scenes just leave columns out.
 */
public final class RigidBody {
  /** The length of a twist or a wrench. */
  public static final int TWIST = 6;

  public final Body definition;

  private final double mass;
  private final Mat3 ownInertia;
  private final DMatrixRMaj jacobian;
  private final double[] velocity;
  private Vec3 position;
  private Rotation orientation;
  private Solid solid;

  public RigidBody(Body definition, boolean planar) {
    this.definition = definition;
    mass = definition.mass();
    ownInertia = definition.shape().massProperties().inertia().times(definition.density());
    int[] free =
        IntStream.range(0, TWIST)
            .filter(k -> !definition.lockedAxes().contains(k) && (!planar || k % 2 == 0))
            .toArray();
    jacobian = new DMatrixRMaj(TWIST, free.length);
    velocity = new double[free.length];
    for (int column = 0; column < free.length; column++) {
      int k = free[column];
      jacobian.set(k, column, 1);
      velocity[column] = k < 3 ? definition.velocity().get(k) : definition.spin().get(k - 3);
    }
    place(definition.position(), definition.orientation());
  }

  public int freedoms() {
    return velocity.length;
  }

  public double mass() {
    return mass;
  }

  public Vec3 position() {
    return position;
  }

  public Rotation orientation() {
    return orientation;
  }

  /** The body's shape where it now is. */
  public Solid solid() {
    return solid;
  }

  /** The body's own velocities; the solve writes into this array. */
  public double[] velocity() {
    return velocity;
  }

  public double[] twist() {
    double[] twist = new double[TWIST];
    twistOf(velocity, 0, twist, 0);
    return twist;
  }

  /** twist = J v, for the velocities that start at {@code at}. */
  public void twistOf(double[] velocities, int at, double[] twist, int twistAt) {
    for (int k = 0; k < TWIST; k++) {
      double sum = 0;
      for (int column = 0; column < velocity.length; column++) {
        sum += jacobian.unsafe_get(k, column) * velocities[at + column];
      }
      twist[twistAt + k] = sum;
    }
  }

  /** forces += J^T wrench. */
  public void addWrench(double[] wrench, int wrenchAt, double[] forces, int at) {
    for (int k = 0; k < TWIST; k++) {
      for (int column = 0; column < velocity.length; column++) {
        forces[at + column] += jacobian.unsafe_get(k, column) * wrench[wrenchAt + k];
      }
    }
  }

  /** J^T matrix J, for a matrix that maps twists to wrenches. */
  public DMatrixRMaj reduce(DMatrixRMaj matrix) {
    return CommonOps_DDRM.multTransA(jacobian, CommonOps_DDRM.mult(matrix, jacobian, null), null);
  }

  /** The mass matrix for the body's own velocities. */
  public DMatrixRMaj massMatrix() {
    return massMatrix(orientation);
  }

  public double kineticEnergy() {
    DMatrixRMaj v = DMatrixRMaj.wrap(velocity.length, 1, velocity);
    return CommonOps_DDRM.dot(v, CommonOps_DDRM.mult(massMatrix(), v, null)) / 2;
  }

  public void place(Vec3 newPosition, Rotation newOrientation) {
    position = newPosition;
    orientation = newOrientation;
    solid = new Solid(definition.shape(), position, orientation);
  }

  /**
   * Coasts for a time by the midpoint rule. Momentum is what stays constant, so the spin changes as
   * the inertia turns: that is the gyroscopic term.
   */
  public void advance(double dt) {
    DMatrixRMaj v = DMatrixRMaj.wrap(velocity.length, 1, velocity);
    DMatrixRMaj momentum = CommonOps_DDRM.mult(massMatrix(), v, null);
    Vec3 shift = Vec3.at(twist(), 0).times(dt);
    CommonOps_DDRM.solve(massMatrix(turned(dt / 2)), momentum, v);
    place(position.plus(shift), turned(dt));
    CommonOps_DDRM.solve(massMatrix(), momentum, v);
  }

  private Rotation turned(double dt) {
    return orientation.then(Rotation.about(Vec3.at(twist(), 1).times(dt)));
  }

  private DMatrixRMaj massMatrix(Rotation at) {
    Mat3 turn = at.matrix();
    Mat3 inertia = turn.times(ownInertia).times(turn.transposed());
    DMatrixRMaj matrix = new DMatrixRMaj(TWIST, TWIST);
    for (int row = 0; row < 3; row++) {
      matrix.set(row, row, mass);
      for (int column = 0; column < 3; column++) {
        matrix.set(3 + row, 3 + column, inertia.get(row, column));
      }
    }
    return reduce(matrix);
  }
}
