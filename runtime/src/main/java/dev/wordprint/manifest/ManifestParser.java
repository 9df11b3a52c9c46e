package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.DecodeException;
import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.lists.Bundled;
import dev.wordprint.scheme.Catalog;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Quoted;
import dev.wordprint.wordlists.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the blocks of a manifest their meaning. */
final class ManifestParser {
  private final @Nullable WordTable usersList;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, ManifestFile.Written> written = new HashMap<>();
  private @Nullable Manifest header;
  private @Nullable Block last;

  ManifestParser(@Nullable WordTable usersList) {
    this.usersList = usersList;
  }

  void add(Block block) {
    if (block.opener.equals("words-manifest") != (header == null)) {
      throw block.error(
          block.opener,
          header == null
              ? "a manifest starts with `words-manifest: 1`; give the whole .words file"
              : "a second manifest starts here; keep each in a file of its own");
    }
    if (header == null) {
      header = header(block);
    } else {
      entry(block, header.codec());
    }
    last = block;
  }

  ManifestFile finish() {
    Manifest head = requireNonNull(header);
    Block end = requireNonNull(last);
    if (entries.isEmpty()) {
      throw end.error(
          end.opener,
          "the manifest has no entries, so there is nothing to check; write or fetch it again");
    }
    String whole = String.join("", head.words(entries.get(entries.size() - 1).cid()));
    String given = end.get("words", words -> words.replaceAll("\\s", ""));
    if (Spelling.folded(whole).startsWith(Spelling.folded(given))
        && !decodes(head.codec(), end, whole)) {
      throw end.error("words", "the words stop short, so the manifest is cut; fetch it again");
    }
    return new ManifestFile(
        new Manifest(head.codec(), head.profile(), head.hidden(), entries), written);
  }

  private static boolean decodes(WordCodec codec, Block block, String whole) {
    try {
      return String.join("", codec.encodeToList(codec.decode(block.get("words", text -> text))))
          .equals(whole);
    } catch (DecodeException e) {
      return false;
    }
  }

  private Manifest header(Block block) {
    long version = block.get("words-manifest", ManifestParser::number);
    if (version != Manifest.VERSION) {
      throw block.error(
          "words-manifest",
          "the manifest has version "
              + version
              + ", but this Wordprint reads version "
              + Manifest.VERSION
              + "; use a newer one");
    }
    Catalog scheme = block.get("scheme", name -> Catalog.named(lower(name)));
    WordCodec codec =
        scheme == Catalog.BUBBLEBABBLE
            ? WordCodecs.bubblebabble()
            : block.get("wordlist", name -> WordCodecs.named(scheme.id(), list(lower(name))));
    if (block.has("hidden") && !block.get("hidden", ManifestParser::lower).equals("included")) {
      throw block.error("hidden", "`hidden` can only be `included`; restore the line");
    }
    return new Manifest(
        codec,
        block.get("profile", name -> Profile.named(lower(name))),
        block.has("hidden"),
        List.of());
  }

  private WordTable list(String name) {
    if (!name.startsWith("sha256:")) {
      return Bundled.table(name);
    }
    if (usersList == null || !name.equals("sha256:" + usersList.fingerprint())) {
      throw new IllegalArgumentException(
          "the words are from a list with the fingerprint "
              + Printable.quote(name.substring("sha256:".length()))
              + (usersList == null
                  ? ""
                  : ", but the given list has " + Printable.quote(usersList.fingerprint()))
              + "; pass that list's file with -w or -Dwords.wordlist");
    }
    return usersList;
  }

  private void entry(Block block, WordCodec codec) {
    Entry.Kind kind = Entry.Kind.valueOf(block.opener.toUpperCase(Locale.ROOT));
    String name = block.get(block.opener, ManifestParser::text);
    String artifact = block.has("artifact") ? block.get("artifact", ManifestParser::text) : "";
    long size = kind == Entry.Kind.FILE ? block.get("size", ManifestParser::number) : 0;
    Cid cid =
        block.get(
            "cid",
            text -> {
              Cid parsed = Cid.parse(text);
              ManifestMaker.requireSpellable(codec, parsed);
              return parsed;
            });
    if (written.put(
            name, new ManifestFile.Written(block.line("words"), block.get("words", text -> text)))
        != null) {
      throw block.error(
          block.opener,
          "a second entry has the name " + Printable.quote(name) + "; fetch the manifest again");
    }
    entries.add(new Entry(kind, name, artifact, size, cid));
  }

  private static String text(String value) {
    if (value.contains("\n")) {
      throw new IllegalArgumentException("the name runs over two lines; restore the line");
    }
    if (!value.startsWith("\"")) {
      return value;
    }
    if (value.length() < 3 || !value.endsWith("\"")) {
      throw new IllegalArgumentException(
          Printable.quote(value) + " is not a name in quotes; restore the line");
    }
    String text = Quoted.unescape(value.substring(1, value.length() - 1));
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw new IllegalArgumentException(
          Printable.quote(value) + " has half of a surrogate pair; restore the line");
    }
    return text;
  }

  private static long number(String value) {
    if (!value.matches("[0-9]{1,18}")) {
      throw new IllegalArgumentException(
          Printable.quote(value) + " is not a whole number; restore the line");
    }
    return Long.parseLong(value);
  }

  private static String lower(String value) {
    return value.toLowerCase(Locale.ROOT);
  }
}
