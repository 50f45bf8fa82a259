package org.meniscus.run.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** A CSV file that grows by whole frames, each in a single write. */
final class CsvTable {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final String FORMULA_STARTS = "=+-@'";

  private final Path file;

  /** Creates the file with its header row. */
  CsvTable(Path file, List<String> columns) throws IOException {
    this.file = file;
    Files.writeString(file, String.join(",", columns) + "\n", StandardOpenOption.CREATE_NEW);
  }

  /** Appends rows of numbers, names, and nulls for empty cells. */
  void append(List<List<Object>> rows) throws IOException {
    StringBuilder text = new StringBuilder();
    for (List<Object> row : rows) {
      FORMAT.printRecord(text, row.stream().map(CsvTable::cell).toArray());
    }
    Files.writeString(file, text, StandardOpenOption.APPEND);
  }

  /** A spreadsheet would run a name such as {@code =1+1}; an apostrophe keeps it text. */
  private static Object cell(Object value) {
    return value instanceof String name && FORMULA_STARTS.indexOf(name.charAt(0)) >= 0
        ? "'" + name
        : value;
  }
}
