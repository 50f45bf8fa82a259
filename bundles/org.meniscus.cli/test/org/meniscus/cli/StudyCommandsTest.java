package org.meniscus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The output and exit statuses of the commands for studies and exchange. */
class StudyCommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int execute(String line) {
    Stream<String> words =
        Stream.of(line.split(" ")).map(word -> word.replace("SCENE", CommandsTest.SCENE));
    return MeniscusCommand.execute(
        new Terminal(new PrintWriter(out), new PrintWriter(err), false),
        Stream.concat(words, Stream.of("--out=" + folder.resolve("out"))).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweep SCENE                                       | --vary
          sweep SCENE --vary gravity=1:5                    | FIRST:LAST:STEP
          sweep SCENE --vary gravity=-1,-2                  | out of range
          sweep SCENE --vary gravity=1 --jobs 0             | from 1 to
          sweep SCENE --vary gravity=1 --body lost          | no body 'lost'
          sweep SCENE --vary gravity=1 --executor cloud     | cloud
          sweep SCENE --vary gravity=1 --sbatch=--time=1    | needs --executor slurm
          threshold SCENE --vary gravity=1,2                | LOW:HIGH
          threshold SCENE --vary gravity=1:-2               | out of range
          threshold SCENE --vary gravity=1:2 --tolerance 5  | below 1
          export test --format fbx                          | no format 'fbx'
          import lost.urdf                                  | no such file
          import SCENE                                      | not a URDF
          import SCENE --scale 0                            | the scale must be
          """)
  void badInputGivesStatusTwoAndWritesNothing(String line, String message) {
    assertEquals(2, execute(line), err::toString);
    assertTrue(err.toString().contains(message), err::toString);
    assertEquals("", out.toString());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void anInvalidCaseShowsInTheStatusButTheOthersRun() {
    assertEquals(2, execute("sweep SCENE --vary gravity=-1,900 --steps 1"), err::toString);
    assertEquals(
        List.of(
            "cases: 2",
            "finished: 1",
            "invalid: 1",
            "summary: " + folder.resolve("out/summary.csv")),
        out.toString().lines().toList());
    assertEquals(0, execute("sweep SCENE --vary gravity=900 --steps 1"), err::toString);
  }
}
