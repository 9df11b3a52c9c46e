package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.Profile;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.text.Header;
import dev.wordprint.manifest.text.Listing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Values that several tests share. */
final class Releases {
  static final Cid HELLO = Cid.parse("bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e");
  static final String HELLO_WORDS = CidWords.english().encode(HELLO).replace('-', ' ');

  private Releases() {}

  /**
   * Returns an entry, given its coordinates or an empty string, and a size that only a file keeps.
   */
  static Entry entry(Entry.Kind kind, String name, String artifact, long size, Cid cid) {
    return new Entry(
        kind,
        name,
        Optional.of(artifact).filter(text -> !text.isEmpty()),
        kind == Entry.Kind.FILE ? OptionalLong.of(size) : OptionalLong.empty(),
        cid);
  }

  /** Returns a manifest of any entries, also such as no builder would take. */
  static Manifest of(List<Entry> entries) {
    return new Manifest(
        new Listing(
            Header.of(WordCodecs.cid(), Profile.UNIXFS_V1_2025, false, ""),
            entries,
            Listing.Origin.MADE));
  }

  /** Finds an artifact in a repository, as Maven's resolver would. */
  static Optional<Path> resolve(Path repository, String coordinates) {
    String[] parts = coordinates.split(":");
    String version = parts[parts.length - 1];
    String name =
        parts[1] + "-" + version + (parts.length == 5 ? "-" + parts[3] : "") + "." + parts[2];
    return Optional.of(
            repository.resolve(
                String.join("/", parts[0].replace('.', '/'), parts[1], version, name)))
        .filter(Files::exists);
  }

  static Manifest parse(String text) throws IOException {
    return Manifest.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "m.words");
  }
}
