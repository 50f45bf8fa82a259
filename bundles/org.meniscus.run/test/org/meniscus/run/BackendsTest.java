package org.meniscus.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.solver.backend.Backend;
import org.meniscus.solver.backend.BackendException;

/** Choosing a device by number or name. */
class BackendsTest {
  private static final List<Engine> ENGINES =
      List.of(engine(0, "Card 3060 Ti"), engine(1, "Card 3060"), engine(2, "Chip 770"));

  @ParameterizedTest
  @CsvSource({"0, 0", "2, 2", "card 3060, 1", "TI, 0", "770, 2"})
  void findsADevice(String wanted, int index) {
    assertEquals(index, Backends.choose(ENGINES, wanted).index());
  }

  @ParameterizedTest
  @CsvSource({"3, no device", "-1, no device", "'', no device", "card, more than one"})
  void listsTheDevicesIfNotExactlyOneMatches(String wanted, String cause) {
    String message =
        assertThrows(BackendException.class, () -> Backends.choose(ENGINES, wanted)).getMessage();
    assertTrue(message.startsWith(cause) && message.endsWith("2 (Chip 770)"), message);
  }

  private static Engine engine(int index, String name) {
    return new Engine("test", Engine.CPU.backend(), index, new Backend.Device(name, ""));
  }
}
