package org.meniscus.solver.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

/** Loops in quick succession, in which a late thread must not take a stale block. */
class WorkersTest {
  @Test
  void everyIndexIsVisitedOnceAndAFailureIsPassedOn() {
    try (Workers workers = new Workers(3)) {
      assertThrows(ArithmeticException.class, () -> workers.sum(9, 1, (from, to) -> 1 / (7 - to)));
      int[] visits = new int[64];
      for (int loop = 0; loop < 50 * visits.length; loop++) {
        workers.run(
            loop % visits.length + 1,
            1 + loop % 5,
            (from, to) -> {
              for (int i = from; i < to; i++) {
                visits[i]++;
              }
            });
      }
      for (int i = 0; i < visits.length; i++) {
        assertEquals(50 * (visits.length - i), visits[i]);
      }
    }
  }
}
