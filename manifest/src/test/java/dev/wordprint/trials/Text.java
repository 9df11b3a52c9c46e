package dev.wordprint.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;

/** The text of one trial's listing, in one of the styles in which it may reach a user. */
final class Text {
  static final List<String> COMMENTS =
      List.of(
          "# Dependencies of the reactor in scope test. Keep this line: words:verify reads it.\n",
          "# Release 1.0\n\n",
          "# so long that no first page shows what follows\n".repeat(2000));

  private static final List<String> LINES =
      List.of(
          "%1$s  %2$s\n",
          "%1$s *%2$s\n",
          "%1$s\t%2$s\n",
          "%3$s (%2$s) = %1$s\n",
          "%3$s(%2$s)=%1$s\n",
          "%2$s  %1$s\n",
          "%3$s:%1$s %2$s\n",
          "%3$s hash of %2$s:\n%1$s\n",
          "%1$s  /home/build/%2$s\n");

  record Listed(String name, String coordinates, Path path) {}

  private final Plan.Form form;
  private final String line;
  private final String opening;
  private final boolean signed;
  private final String lineEnd;
  private final Charset charset;

  /** A manifest that must stay as it was written has its own phrase by its bytes. */
  Text(Plan.Form form, SplittableRandom random, boolean asWritten) {
    boolean varies = !asWritten || form.isSums();
    this.form = form;
    line = LINES.get(random.nextInt(LINES.size()));
    opening = varies && random.nextInt(3) == 0 ? COMMENTS.get(0) : "";
    signed = varies && random.nextInt(6) == 0;
    lineEnd = varies && random.nextInt(4) == 0 ? "\r\n" : "\n";
    charset = varies && random.nextInt(6) == 0 ? StandardCharsets.UTF_16 : UTF_8;
  }

  String of(List<Listed> entries) throws IOException {
    StringBuilder sums = new StringBuilder();
    Manifest.Builder builder = Manifest.builder().threads(1);
    for (Listed entry : entries) {
      if (form.isSums()) {
        String hash = form.name().replace("SUMS", "");
        sums.append(
            line.formatted(sum(hash.replace("SHA", "SHA-"), entry.path()), entry.name(), hash));
      } else {
        builder.addArtifact(entry.name(), entry.coordinates(), entry.path());
      }
    }
    return opening + (form.isSums() ? sums : builder.build());
  }

  /** Returns a checksum file that gives a name the sum of a file. */
  static byte[] line(Path file, String name) throws IOException {
    return (sum("SHA-256", file) + "  " + name + "\n").getBytes(UTF_8);
  }

  private static String sum(String hash, Path file) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance(hash).digest(Files.readAllBytes(file)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  byte[] saved(String text) {
    String whole =
        signed
            ? "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n"
                + text
                + "-----BEGIN PGP SIGNATURE-----\n\nAAAA\n-----END PGP SIGNATURE-----\n"
            : text;
    return whole.replace("\n", lineEnd).getBytes(charset);
  }
}
