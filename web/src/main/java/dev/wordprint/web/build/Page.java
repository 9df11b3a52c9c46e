package dev.wordprint.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.files.WholeFiles;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the page's parts into one file, with a policy that lets just those run. */
public final class Page {
  private static final int MAX_BYTES = 1_500_000;

  private Page() {}

  /**
   * Writes target/words.html.
   *
   * @param args the module's folder
   * @throws IOException if a part cannot be read, or the page is too large
   */
  public static void main(String[] args) throws IOException {
    Path module = Path.of(args[0]);
    String style = inline(module, "src/main/page/page.css");
    String script =
        inline(
            module,
            "src/main/page/common.js",
            "src/main/page/phrase.js",
            "src/main/page/again.js",
            "src/main/page/rows.js",
            "src/main/page/check.js",
            "src/main/page/drop.js",
            "src/main/page/make.js");
    Map<String, String> parts =
        Map.of(
            "policy",
            "default-src 'none'; base-uri 'none'; form-action 'none'; worker-src blob:; script-src "
                + hash(script)
                + "; style-src "
                + hash(style),
            "style",
            style,
            "script",
            script,
            "worker",
            inline(module, "target/core.js", "src/main/page/sha2.js", "src/main/page/worker.js"),
            "notice",
            Files.readString(module.resolve("../NOTICE"))
                .replace("&", "&amp;")
                .replace("<", "&lt;"));
    byte[] page =
        Pattern.compile("\\{\\{(\\w+)}}")
            .matcher(Files.readString(module.resolve("src/main/page/page.html")))
            .replaceAll(name -> Matcher.quoteReplacement(requireNonNull(parts.get(name.group(1)))))
            .getBytes(UTF_8);
    if (page.length > MAX_BYTES) {
      throw new IOException(
          "the page has " + page.length + " bytes, and the limit is " + MAX_BYTES);
    }
    WholeFiles.write(module.resolve("target/words.html"), page);
  }

  private static String inline(Path module, String... files) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String file : files) {
      text.append(Files.readString(module.resolve(file)).replace("\r\n", "\n")).append('\n');
    }
    if (Pattern.compile("(?i)</script|</style|<!--|\\x00|\r").matcher(text).find()) {
      throw new IOException(files[0] + " has text that HTML would not leave as it is; escape it");
    }
    return text.toString();
  }

  private static String hash(String text) {
    return "'sha256-"
        + Base64.getEncoder().encodeToString(Fingerprint.sha256().digest(text.getBytes(UTF_8)))
        + "'";
  }
}
