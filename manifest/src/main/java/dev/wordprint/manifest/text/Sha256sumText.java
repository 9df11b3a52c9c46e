package dev.wordprint.manifest.text;

import dev.wordprint.manifest.Entry;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Directory;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes a manifest's files as GNU {@code sha256sum} does. {@link ChecksumParser} reads them back.
 */
public final class Sha256sumText {
  private Sha256sumText() {}

  /** Writes nothing unless every file has its sum, since a part of the list would pass a check. */
  public static void write(Listing manifest, FileDigests digests, Writer out) throws IOException {
    requireFiles(manifest);
    List<String> lines = new ArrayList<>();
    for (Entry entry : manifest.entries()) {
      lines.add(
          switch (entry.kind()) {
            case FILE ->
                line(digests.sha256(entry).orElseThrow(() -> unknownSum(entry)), entry.name());
            case DIRECTORY -> "# empty folder: " + entry;
            case CID -> "# CID without a file: " + entry.cid();
          });
    }
    for (String line : lines) {
      out.write(line + "\n");
    }
  }

  /** An empty folder may stay: it holds no file that could change, and recursion lists it too. */
  private static void requireFiles(Listing manifest) throws IOException {
    TreeLayout layout = TreeLayout.of(manifest.header().profile());
    byte[] emptyFolder = Directory.seal(layout, "", new ArrayList<>(), Blocks.NONE).cid();
    for (Entry entry : manifest.entries()) {
      if (entry.kind() == Entry.Kind.DIRECTORY
          && !Arrays.equals(entry.cid().toBytes(), emptyFolder)) {
        throw new BadInputException(
            entry
                + " is a folder, which has no SHA-256, so the format sha256sum would leave its"
                + " files unchecked; list each of them with --recursive (in Maven, recursive; in"
                + " Java, addEachFile)");
      }
    }
    if (manifest.entries().stream().noneMatch(entry -> entry.kind() == Entry.Kind.FILE)) {
      throw new BadInputException(
          "the format sha256sum lists only files, and there is none; add one, or choose another"
              + " format");
    }
  }

  /** A backslash before the sum says that the name has escapes. */
  private static String line(String sum, String name) {
    EntryNames.require(name);
    // Readers take these for standard input, or for no name at all.
    boolean isMisread = List.of("-", "stdin", "").contains(name.strip());
    String escaped = name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    return (escaped.equals(name) ? "" : "\\") + sum + "  " + (isMisread ? "./" : "") + escaped;
  }

  private static BadInputException unknownSum(Entry entry) {
    return new BadInputException(
        entry
            + " comes from another manifest, and its CID does not hold its SHA-256; for the format"
            + " sha256sum, make the manifest from the files");
  }
}
