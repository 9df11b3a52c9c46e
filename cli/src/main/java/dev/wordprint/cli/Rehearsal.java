package dev.wordprint.cli;

import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Runs each command once on scratch files, so that the launcher can archive the classes that they
 * load.
 */
public final class Rehearsal {
  private static final String CALLS =
      """
      manifest -o @/m.words @/files/a @/files
      manifest --format json -r @/files
      verify --expect PHRASE --repair --complete @/m.words
      verify --format json @
      verify --expect PHRASE @/files/a
      verify --dir @ @/SHA256SUMS
      verify @/files/a
      diff @/m.words @/m.words
      car -o @/c.car --manifest @/m.words
      car -o @/d.car --profile unixfs-v0-2015 @/files
      fetch --from @/c.car -o @/out --max-bytes 1G PHRASE
      fetch --from @/m.words -o @/out PHRASE
      cid --hidden @/files
      encode -w spanish bafkqaaa
      encode -s pgp --from hex --text 00
      encode -s bubblebabble --lines @/files/a
      decode --repair access pull abandon abandon repeat predict scan
      decode -s bytewords --to base64 able tied also webs lnug
      wordlist check bytewords
      wordlist list
      schemes
      completion -b w bash
      bytewords -i hex 00
      sixword @/files/a
      cat2text decode meow
      help verify
      """;

  /** The SHA-256 of the file that the calls are about. */
  private static final String HELLO =
      "2cf24dba5fb0a30e26e83b2ac5b9e29e1b161e5c1fa7425e73043362938b9824";

  private Rehearsal() {}

  /**
   * Runs the commands.
   *
   * @param args an empty folder
   * @throws IOException if that cannot be written
   */
  public static void main(String[] args) throws IOException {
    Path scratch = Path.of(args[0]);
    Files.writeString(Files.createDirectories(scratch.resolve("files")).resolve("a"), "hello");
    Files.writeString(scratch.resolve("SHA256SUMS"), "0".repeat(64) + "  files/a\n");
    Files.writeString(scratch.resolve("files/a.sha256"), HELLO + "  a\n");
    Path manifest = scratch.resolve("m.words");
    for (String call : CALLS.lines().toList()) {
      String phrase = Files.exists(manifest) ? Manifest.read(manifest).releasePhrase() : "";
      Main.run(
          Stream.of(call.split(" ", 0))
              .map(arg -> arg.replace("PHRASE", phrase).replace("@", args[0]))
              .toArray(String[]::new));
    }
  }
}
