package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.Profile;
import dev.wordprint.WordCodecs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Values that several tests share. */
final class Releases {
  static final Cid HELLO = Cid.parse("bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e");
  static final String HELLO_WORDS = CidWords.english().encode(HELLO).replace('-', ' ');

  private Releases() {}

  /** Returns a manifest of any entries, also such as no builder would take. */
  static Manifest of(List<Entry> entries) {
    return new Manifest(
        Header.of(WordCodecs.cid(), Profile.UNIXFS_V1_2025, false),
        entries,
        new Manifest.Origin("", false, Map.of(), List.of()));
  }

  static Manifest parse(String text) throws IOException {
    return Manifest.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "m.words");
  }
}
