package dev.wordprint.manifest;

import static dev.wordprint.manifest.Folders.files;
import static dev.wordprint.manifest.Folders.put;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A release in a folder and in a CAR, a server for both, and a folder to fetch it into. */
final class Published implements AutoCloseable {
  final Path folder;
  final Path car;
  final Path out;
  final Manifest manifest;
  final Server server;
  final List<String> warnings = new CopyOnWriteArrayList<>();
  private final Map<String, byte[]> contents;

  Published(Path directory, Map<String, byte[]> contents) throws IOException {
    this.contents = contents;
    folder = directory.resolve("release");
    car = directory.resolve("release.car");
    out = directory.resolve("out");
    Manifest.Builder builder = Manifest.builder();
    for (Map.Entry<String, byte[]> file : contents.entrySet()) {
      builder.add(file.getKey(), put(folder.resolve(file.getKey()), file.getValue()));
    }
    manifest = builder.build();
    manifest.write(folder.resolve("app.words"));
    Verifier.of(manifest).writeCar(folder, car);
    server = new Server(car, directory);
  }

  static Map<String, byte[]> many(int count) {
    Map<String, byte[]> files = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      files.put("part-" + i, Folders.noise(10 + i));
    }
    return files;
  }

  /** Returns a source by its kind, or as it is. */
  String source(String kind) {
    return switch (kind) {
      case "car" -> car.toString();
      case "remote car" -> server.address() + "/release.car";
      case "gateway" -> server.address();
      case "folder" -> folder.resolve("app.words").toString();
      case "web" -> server.address() + "/release/app.words";
      default -> kind;
    };
  }

  Fetcher from(String... kinds) throws IOException {
    return Fetcher.from(List.of(kinds).stream().map(this::source).toList())
        .withListener(warnings::add);
  }

  Fetched fetch(Fetcher fetcher) throws IOException {
    return fetcher.fetch(manifest.releaseCid(), out);
  }

  /** Asserts that a fetch leaves the release and nothing else. */
  void assertFetches(Fetcher fetcher) throws IOException {
    assertThat(fetch(fetcher).manifest()).contains(manifest);
    List<String> names = new ArrayList<>(contents.keySet());
    names.add("manifest.words");
    assertThat(files(out)).containsExactlyInAnyOrderElementsOf(names);
    contents.forEach((name, content) -> assertThat(out.resolve(name)).hasBinaryContent(content));
    assertThat(Manifest.read(out.resolve("manifest.words"))).isEqualTo(manifest);
  }

  List<Path> partials() throws IOException {
    return files(out).stream().filter(name -> name.contains(".words-")).map(out::resolve).toList();
  }

  @Override
  public void close() {
    server.close();
  }
}
