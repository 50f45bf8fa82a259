package org.meniscus.launch;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Starts Meniscus where there is no bash: {@code meniscus.cmd} runs this with {@code java -jar}. It
 * does what the script {@code meniscus} does once that has chosen a Java.
 */
public final class Launcher {
  private static final int BAD_INPUT = 2;

  static final String WORKSPACE = "--workspace";

  private final Path jar;
  private final Path home;
  private final List<Path> plugins;

  private Launcher(Path jar) throws IOException {
    this.jar = jar;
    home = jar.getParent().getParent();
    try (Stream<Path> files = Files.list(jar.getParent())) {
      plugins = files.sorted().toList();
    }
  }

  public static void main(String[] args)
      throws IOException, ReflectiveOperationException, URISyntaxException, InterruptedException {
    Path jar = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    System.exit(new Launcher(jar).run(List.of(args)));
  }

  private int run(List<String> args)
      throws IOException, ReflectiveOperationException, InterruptedException {
    boolean window = args.isEmpty() || args.get(0).matches(WORKSPACE + "(=.*)?");
    if (window && System.getProperty(Restarts.FILE) == null) {
      return Restarts.supervise(command(), args);
    }
    Path cache = folder("MENISCUS_CACHE").orElse(userFolder("LOCALAPPDATA", "cache"));
    Configuration configuration;
    try {
      configuration =
          Configuration.claim(
              cache,
              Integer.toHexString(Objects.hash(plugins.toString(), Runtime.version().feature())));
    } catch (IOException e) {
      System.err.println(
          "meniscus: cannot write in "
              + cache
              + " ("
              + e
              + "); set MENISCUS_CACHE to a writable folder");
      return BAD_INPUT;
    }
    try (configuration) {
      System.setProperty("osgi.configuration.area", configuration.folder().toString());
      System.setProperty("osgi.sharedConfiguration.area", home.resolve("configuration").toString());
      System.setProperty("osgi.configuration.cascaded", "true");
      System.setProperty("osgi.user.area", "@none");
      System.setProperty("java.awt.headless", "true");
      System.setProperty(DropIns.HOME, home.toString());
      System.setProperty(
          DropIns.FOLDER,
          folder("MENISCUS_DROPINS").orElse(userFolder("APPDATA", "dropins")).toString());
      // Child processes start with this command, so that no file name passes through cmd.exe.
      System.setProperty("meniscus.command", String.join("\n", command()));
      return window ? openWorkbench(args) : runCommand(args);
    }
  }

  private int runCommand(List<String> args) throws IOException, ReflectiveOperationException {
    System.setProperty("osgi.instance.area", "@none");
    // Equinox would take arguments such as -debug for itself, so each gets a prefix.
    System.setProperty("meniscus.argument.prefix", ":");
    return equinox(args.stream().map(":"::concat).toArray(String[]::new));
  }

  private int openWorkbench(List<String> args) throws IOException, ReflectiveOperationException {
    if (!args.isEmpty()) {
      List<String> words = args.size() == 1 ? List.of(args.get(0).split("=", 2)) : args;
      if (words.size() != 2 || !words.get(0).equals(WORKSPACE) || words.get(1).isEmpty()) {
        System.err.println("meniscus: --workspace takes one folder and no command");
        return BAD_INPUT;
      }
      System.setProperty("meniscus.workspace", words.get(1));
    }
    System.setProperty("osgi.instance.area", "@noDefault");
    return equinox(
        "-product",
        "org.meniscus.workbench.product",
        "-application",
        "org.meniscus.workbench.application");
  }

  private int equinox(String... args) throws IOException, ReflectiveOperationException {
    Path starter =
        plugins.stream()
            .filter(
                file -> file.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
            .findFirst()
            .orElseThrow(() -> new IOException("Equinox is missing from " + jar.getParent()));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {starter.toUri().toURL()})) {
      Class<?> main = loader.loadClass("org.eclipse.equinox.launcher.Main");
      return (Integer)
          main.getMethod("run", String[].class)
              .invoke(main.getConstructor().newInstance(), (Object) args);
    }
  }

  private List<String> command() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-jar", jar.toString()));
    return command;
  }

  private static Path userFolder(String variable, String name) {
    return folder(variable)
        .orElse(Path.of(System.getProperty("user.home")))
        .resolve("meniscus")
        .resolve(name);
  }

  private static Optional<Path> folder(String variable) {
    return Optional.ofNullable(System.getenv(variable))
        .filter(text -> !text.isEmpty())
        .map(text -> Path.of(text).toAbsolutePath());
  }
}
