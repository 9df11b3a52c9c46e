package dev.wordprint.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;

/** What a folder holds after a download, in the forms in which projects publish their checksums. */
final class Download {
  static final String APP = "the application\n".repeat(50);
  private static final String MANUAL = "how to use it\n".repeat(20);
  private static final String SIGNED =
      """
      -----BEGIN PGP SIGNED MESSAGE-----
      Hash: SHA256

      %s-----BEGIN PGP SIGNATURE-----

      bm90IGEgc2lnbmF0dXJl
      -----END PGP SIGNATURE-----
      """;

  private final String title;
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** The name under which the application has arrived. */
  final String app;

  private Download(String title, String app) {
    this.title = title;
    this.app = app;
    with(app, APP);
  }

  private static Download ofApp(String title) {
    return new Download(title, "app.zip");
  }

  private static Download of(String title) {
    return ofApp(title).with("manual.pdf", MANUAL);
  }

  private Download with(String name, String text) {
    return with(name, text, UTF_8);
  }

  private Download with(String name, String text, Charset charset) {
    files.put(name, text.getBytes(charset));
    return this;
  }

  static String sum(String text, int bits) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-" + bits).digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  /** Has a line made of each file's sum and name. */
  private static String lines(int bits, BinaryOperator<String> line) {
    return line.apply(sum(APP, bits), "app.zip") + line.apply(sum(MANUAL, bits), "manual.pdf");
  }

  private static String sums(int bits, String folder) {
    return lines(bits, (sum, name) -> sum + "  " + folder + name + "\n");
  }

  private static String manifest(String app, Path scratch) throws IOException {
    Path file = scratch.resolve("made.words");
    Manifest.builder()
        .add(app, Files.writeString(scratch.resolve("app"), APP))
        .add("manual.pdf", Files.writeString(scratch.resolve("manual"), MANUAL))
        .build()
        .write(file);
    return Files.readString(file);
  }

  private static String powerShell() {
    String row = "%-16s%-71s%s\r\n";
    return "\r\n"
        + row.formatted("Algorithm", "Hash", "Path")
        + row.formatted("---------", "----", "----")
        + lines(
            256,
            (sum, name) ->
                row.formatted("SHA256", sum.toUpperCase(Locale.ROOT), "D:\\build\\" + name))
        + "\r\n\r\n";
  }

  private static String gpg() {
    String groups = sum(APP, 512).toUpperCase(Locale.ROOT).replaceAll(".{8}", " $0");
    return "app.zip:" + groups.replaceAll(".{63}", "$0\n        ") + "\n";
  }

  private static List<Download> checksumFiles() {
    String plain = sums(256, "");
    List<Download> all = new ArrayList<>();
    all.add(
        of("two hashes in one list")
            .with("CHECKSUMS", "SHA256:\n" + plain + "\nSHA512:\n" + sums(512, "")));
    all.add(of("two lists").with("SHA256SUMS", plain).with("SHA512SUMS", sums(512, "")));
    all.add(
        of("side files")
            .with("app.zip.sha256", sum(APP, 256))
            .with("app.zip.sha512", sum(APP, 512) + "  app.zip\n")
            .with("manual.pdf.sha512", sum(MANUAL, 512) + "\n"));
    all.add(of("absolute path").with("SHA256SUMS", sums(256, "/home/runner/work/x/target/")));
    all.add(of("relative path").with("SHA256SUMS", sums(256, "./dist/")));
    all.add(
        of("Windows path")
            .with("SHA256SUMS", lines(256, (sum, name) -> sum + " *target\\" + name + "\r\n")));
    all.add(ofApp("gpg --print-md").with("app.zip.sha512", gpg()));
    all.add(
        ofApp("certutil")
            .with(
                "app.zip.sha256",
                "SHA256 hash of app.zip:\r\n"
                    + sum(APP, 256)
                    + "\r\nCertUtil: -hashfile command completed successfully.\r\n"));
    all.add(
        of("name first")
            .with("checksums.txt", lines(256, (sum, name) -> name + "  " + sum + "\n")));
    all.add(of("title").with("checksums.txt", "SHA-256 checksums for Example App 1.0\n\n" + plain));
    all.add(of("Get-FileHash").with("checksums.txt", powerShell()));
    all.add(
        of("Get-FileHash in UTF-16LE").with("checksums.txt", "\ufeff" + powerShell(), UTF_16LE));
    all.add(
        of("BSD form in UTF-16BE")
            .with(
                "checksums.txt",
                lines(512, (sum, name) -> "SHA512 (" + name + ") = " + sum + "\n\n"),
                UTF_16));
    all.add(ofApp("gpg --print-md as a list").with("checksums.txt", gpg()));
    all.add(
        ofApp("certutil in pairs")
            .with(
                "checksums.txt",
                "SHA256 hash of file app.zip:\n"
                    + sum(APP, 256).replaceAll("..(?!$)", "$0 ")
                    + "\n"));
    all.add(
        of("Format-List")
            .with(
                "checksums.txt",
                lines(
                    256,
                    (sum, name) ->
                        "\nAlgorithm : SHA256\nHash      : "
                            + sum
                            + "\nPath      : D:\\"
                            + name
                            + "\n")));
    return all;
  }

  /** Returns those that pass. */
  static List<Download> sound(Path scratch) throws IOException {
    String plain = sums(256, "");
    List<Download> all = checksumFiles();
    Download signed = of("signatures").with("SHA256SUMS", plain);
    for (String ending : List.of(".gpg", ".sign", ".minisig", ".sigstore.json")) {
      signed.with("SHA256SUMS" + ending, "a signature\n");
    }
    all.add(signed);
    all.add(of("clear-signed list").with("SHA256SUMS.asc", SIGNED.formatted(plain)));
    all.add(
        of("clear-signed manifest")
            .with("app.words.asc", SIGNED.formatted(manifest("app.zip", scratch))));
    all.add(of("renamed manifest").with("app (1).words", manifest("app.zip", scratch)));
    all.addAll(renamed("Example App 1.0~rc1.zip", "Example.App.1.0.rc1.zip", scratch));
    all.addAll(renamed("app.jar", "app (1).jar", scratch));
    return all;
  }

  static List<Download> renamed(String listed, String saved, Path scratch) throws IOException {
    return List.of(
        new Download(saved + " by a manifest", saved)
            .with("manual.pdf", MANUAL)
            .with("app.words", manifest(listed, scratch)),
        new Download(saved + " by a list", saved)
            .with("manual.pdf", MANUAL)
            .with("SHA256SUMS", sums(256, "").replace("app.zip", listed)));
  }

  /** Returns those whose files are intact, but whose list is at fault. */
  static List<Download> faulty() {
    String plain = sums(256, "");
    return List.of(
        of("another build's SHA-512")
            .with("CHECKSUMS", plain + sum("another build", 512) + "  app.zip\n"),
        of("damaged line")
            .with("checksums.txt", "Checksums\n\n" + plain.replace("  manual", "x  manual")),
        of("SHA-1").with("SHA1SUMS", sums(1, "")));
  }

  /** Fills a folder, and returns its files. */
  Path[] writeTo(Path folder) throws IOException {
    List<Path> written = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      written.add(Files.write(folder.resolve(file.getKey()), file.getValue()));
    }
    return written.toArray(Path[]::new);
  }

  @Override
  public String toString() {
    return title;
  }
}
