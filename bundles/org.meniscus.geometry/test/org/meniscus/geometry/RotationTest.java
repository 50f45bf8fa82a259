package org.meniscus.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class RotationTest {
  @Test
  void turnsAreRightHandedAndComposeInOrder() {
    Rotation aboutZ = Rotation.about(new Vec3(0, 0, Math.PI / 2));
    Rotation aboutX = Rotation.about(new Vec3(Math.PI / 2, 0, 0));
    Vec3 turned = aboutZ.then(aboutX).matrix().times(new Vec3(1, 0, 0));
    assertEquals(0, turned.minus(new Vec3(0, 0, 1)).length(), 1e-15);
  }
}
