package dev.wordprint.manifest.text;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import dev.wordprint.hashing.Hidden;
import dev.wordprint.hashing.Importer;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What holds for every entry of a manifest.
 *
 * @param listName as the manifest has it; empty for a scheme without a list
 * @param hidden whether directory CIDs include the entries whose names start with a dot
 * @param dependencies what a list of a build's dependencies covers, or empty
 */
public record Header(
    WordCodec codec, String listName, Profile profile, boolean hidden, String dependencies) {
  static final int VERSION = 1;

  private static final int WORDS_PER_LINE = 9;

  /** Keeps only the scheme and the list of a codec, since a manifest records nothing else. */
  public static Header of(WordCodec codec, Profile profile, boolean hidden, String dependencies) {
    Optional<WordTable> list = codec.wordlist();
    return list.isEmpty()
        ? new Header(WordCodecs.named(codec.scheme()), "", profile, hidden, dependencies)
        : new Header(
            WordCodecs.named(codec.scheme(), list.get()),
            Wordlists.nameOf(list.get()),
            profile,
            hidden,
            dependencies);
  }

  /** Returns what `dependencies` says, or throws unless it can stand in a manifest as it is. */
  public static String requireWords(String text) {
    if (!text.matches("[a-z]+( [a-z]+){0,15}")) {
      throw new BadInputException(
          Printable.quote(text)
              + " cannot say what a list of dependencies covers; give a few words in lower case");
    }
    return text;
  }

  /** Returns how to hash files as they were hashed for this manifest. */
  public Importer importer() {
    return Importer.of(profile).withHidden(Hidden.of(hidden));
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
    if (!dependencies.isEmpty()) {
      fields.put("dependencies", dependencies);
    }
    return fields;
  }

  /** Throws unless the codec's words bring the CID back. */
  public void requireSpellable(Cid cid) {
    try {
      if (!Arrays.equals(codec.decode(codec.encode(cid.toBytes())), cid.toBytes())) {
        throw new BadInputException("it would come back changed; use the scheme cid");
      }
    } catch (BadInputException e) {
      throw new BadInputException(
          "the scheme " + codec.scheme() + " cannot spell this CID: " + e.getMessage(), e);
    }
  }
}
