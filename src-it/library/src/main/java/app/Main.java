package app;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import java.io.IOException;
import java.nio.file.Path;

/** Lists a file, and checks it by the release phrase. */
public final class Main {
  private Main() {}

  /** Runs in the project's directory. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of("target/app.words");
    Manifest manifest = Manifest.builder().add("notes.txt", Path.of("dist/notes.txt")).build();
    manifest.write(file);
    String phrase = manifest.releasePhrase();

    Verifier verifier = Verifier.of(Manifest.read(file)).expecting(phrase);
    Verification result = verifier.verify(Path.of("dist"));
    result.findings().forEach(System.out::println);
    System.out.println(result.passed() ? "Passed: " + phrase : "Failed: " + result);
  }
}
