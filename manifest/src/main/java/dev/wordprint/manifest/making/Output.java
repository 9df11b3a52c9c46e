package dev.wordprint.manifest.making;

import dev.wordprint.files.Overwriting;
import dev.wordprint.manifest.Format;
import dev.wordprint.manifest.place.DiskFile;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.manifest.text.Reports;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * What writing a manifest may replace. It never replaces an input.
 *
 * @param inputs the files that the manifest is made of
 */
public record Output(Rule rule, List<Path> inputs) {
  /** Which files may be replaced. */
  public interface Rule {
    /** Throws if the file must be kept. */
    void require(Overwriting file) throws IOException;
  }

  private static final int HEAD = 1 << 20;

  public static final Rule TEXT = Overwriting::requireText;
  public static final Rule ANY = file -> {};

  /** Returns the rule that keeps all but an earlier output, or a file that is named for a form. */
  public static Rule earlierOutputs(Format format) {
    String ending = format == Format.WORDS ? ".words" : format.suffix();
    return file -> {
      Path old = file.replaced();
      if (old != null
          && !old.toString().toLowerCase(Locale.ROOT).endsWith(ending)
          && !isEarlier(old, format)) {
        throw new BadInputException(
            Printable.escape(file.output().toString())
                + " exists and is not "
                + (file.isText() ? "a manifest" : "text")
                + ", so it is kept; name another output, or replace it with --force");
      }
    };
  }

  /**
   * Tells whether a file is empty, or a manifest in any form. A checksum file may be another
   * tool's, so it counts only where one is to be written.
   */
  static boolean isEarlier(Path file, Format format) throws IOException {
    if (Files.size(file) == 0) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(HEAD);
      return ListingReader.startsAsManifest(new ByteArrayInputStream(head))
          || Reports.opens(head)
          || (format == Format.SHA256SUM
              && ListingReader.isList(DiskFile.of(file), file.toString()));
    }
  }

  /** Throws if writing a file would lose something. */
  public void require(Overwriting file) throws IOException {
    for (Path input : inputs) {
      file.requireApartFrom(input);
    }
    rule.require(file);
  }
}
