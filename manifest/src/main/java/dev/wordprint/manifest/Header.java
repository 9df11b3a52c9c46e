package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import dev.wordprint.wordlists.WordTable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What holds for every entry of a manifest.
 *
 * @param listName as the manifest has it; empty for a scheme without a list
 * @param hidden whether directory CIDs include the entries whose names start with a dot
 */
record Header(WordCodec codec, String listName, Profile profile, boolean hidden) {
  static final int VERSION = 1;

  private static final int WORDS_PER_LINE = 9;

  /** Keeps only the scheme and the list of a codec, since a manifest records nothing else. */
  static Header of(WordCodec codec, Profile profile, boolean hidden) {
    Optional<WordTable> list = codec.wordlist();
    return list.isEmpty()
        ? new Header(WordCodecs.named(codec.scheme()), "", profile, hidden)
        : new Header(
            WordCodecs.named(codec.scheme(), list.get()),
            Wordlists.nameOf(list.get()),
            profile,
            hidden);
  }

  /** Returns the codec that sets words out in the lines of a manifest. */
  WordCodec wrapping() {
    return codec.withSeparator(" ").withWordsPerLine(WORDS_PER_LINE);
  }

  /** Returns the keys and values after the version, in order. */
  Map<String, String> fields() {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("scheme", codec.scheme());
    if (!listName.isEmpty()) {
      fields.put("wordlist", listName);
    }
    fields.put("profile", profile.toString());
    if (hidden) {
      fields.put("hidden", "included");
    }
    return fields;
  }

  /** Throws unless the codec's words bring the CID back. */
  void requireSpellable(Cid cid) {
    try {
      if (!Arrays.equals(codec.decode(codec.encode(cid.toBytes())), cid.toBytes())) {
        throw new IllegalArgumentException("it would come back changed; use the scheme cid");
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the scheme " + codec.scheme() + " cannot spell this CID: " + e.getMessage(), e);
    }
  }
}
