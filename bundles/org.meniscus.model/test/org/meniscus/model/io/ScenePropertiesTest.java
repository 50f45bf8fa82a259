package org.meniscus.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.value.Vector;

/** What must hold for seeded random changes to the stored samples. */
class ScenePropertiesTest {
  private static final Pattern ATTRIBUTE = Pattern.compile(" ([a-zA-Z]+)=\"([^\"]*)\"");
  private static final List<String> ODD_VALUES =
      List.of("", "0", "-1", "1e308", "1e-320", "x", "0 0", "0 0 0", "1 2 3 4", "1,5", ",", "%s");

  private final Random random = new Random(1);

  static Stream<Path> samples() {
    return Stream.of(Samples.FILE, Samples.JOINTS);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void anyValuesAreReadBackExactly(Path sample) throws IOException {
    Scene scene = Samples.read(Files.readAllBytes(sample)).soundScene();
    List<EObject> elements = new ArrayList<>(List.of(scene));
    scene.eAllContents().forEachRemaining(elements::add);
    for (int trial = 0; trial < 40; trial++) {
      for (EObject element : elements) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
          if (element.eIsSet(attribute)) {
            element.eSet(attribute, another(element.eGet(attribute)));
          }
        }
      }
      Faults faults = new Faults("a.scene");
      Scene read = SceneReader.read(new ByteArrayInputStream(saved(scene)), faults).orElse(null);
      assertEquals(List.of(), faults.list());
      assertTrue(EcoreUtil.equals(scene, read), () -> SceneFiles.text(scene));
    }
  }

  private Object another(Object value) {
    if (value instanceof Double) {
      return number();
    }
    if (value instanceof Vector vector) {
      return new Vector(Stream.generate(this::number).limit(vector.size()).toList());
    }
    if (value instanceof String) {
      int[] letters = "<>&\"' ;#%]-=\\/äß水🌊".codePoints().toArray();
      int[] word = random.ints(8, 0, letters.length).map(i -> letters[i]).toArray();
      return "a" + new String(word, 0, word.length) + "z";
    }
    return value;
  }

  private double number() {
    return random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aFileCutShortIsRefused(Path sample) throws IOException {
    byte[] whole = Files.readAllBytes(sample);
    for (int length = 0; length < whole.length - 1; length += 13) {
      List<String> faults = Samples.read(Arrays.copyOf(whole, length)).faults();
      assertTrue(faults.stream().anyMatch(fault -> fault.contains("error")), "at " + length);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aDamagedByteGivesFaultsOrASceneThatCanBeSaved(Path sample) throws IOException {
    byte[] whole = Files.readAllBytes(sample);
    for (int trial = 0; trial < 500; trial++) {
      byte[] mutant = whole.clone();
      mutant[random.nextInt(mutant.length)] = whole[random.nextInt(whole.length)];
      assertRefusedOrKept(mutant);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void anOddValueGivesFaultsOrASceneThatCanBeSaved(Path sample) throws IOException {
    String text = Files.readString(sample);
    for (MatchResult attribute : attributes(text)) {
      for (int trial = 0; trial < 3; trial++) {
        String value = ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
        assertRefusedOrKept(splice(text, attribute.start(2), attribute.end(2), value));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aMisspeltAttributeIsNeverIgnored(Path sample) throws IOException {
    String text = Files.readString(sample);
    for (MatchResult attribute : attributes(text)) {
      int at = random.nextInt(attribute.start(1), attribute.end(1));
      String place = "a.scene:" + text.substring(0, at).lines().count() + ": error";
      List<String> faults = Samples.read(splice(text, at, at, "q")).faults();
      assertFalse(faults.isEmpty(), attribute.group());
      Samples.assertMentions(String.join("\n", faults), place, '"' + attribute.group(1) + "\"?");
    }
  }

  private static List<MatchResult> attributes(String text) {
    return ATTRIBUTE
        .matcher(text)
        .region(text.indexOf("<m:Scene"), text.length())
        .results()
        .toList();
  }

  private static byte[] splice(String text, int from, int to, String insert) {
    return (text.substring(0, from) + insert + text.substring(to)).getBytes(StandardCharsets.UTF_8);
  }

  private static void assertRefusedOrKept(byte[] bytes) throws IOException {
    Samples.Result result = Samples.read(bytes);
    result.faults().forEach(fault -> assertTrue(fault.startsWith("a.scene:"), fault));
    if (result.faults().isEmpty()) {
      assertTrue(
          EcoreUtil.equals(result.scene(), Samples.read(saved(result.scene())).soundScene()));
    }
  }

  private static byte[] saved(Scene scene) {
    return SceneFiles.text(scene).getBytes(StandardCharsets.UTF_8);
  }
}
