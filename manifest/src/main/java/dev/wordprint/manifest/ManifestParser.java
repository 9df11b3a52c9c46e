package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.DecodeException;
import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.Fingerprint;
import dev.wordprint.wordlists.checks.SchemeSpec;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Quoted;
import dev.wordprint.wordlists.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives the blocks of a manifest their meaning. */
final class ManifestParser implements Consumer<Block> {
  private final @Nullable WordTable usersList;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, Finding> disagreements = new HashMap<>();
  private @Nullable Header header;
  private @Nullable WordCodec wrapping;
  private @Nullable Block last;

  private ManifestParser(@Nullable WordTable usersList) {
    this.usersList = usersList;
  }

  static Manifest parse(ListingLines lines, @Nullable WordTable usersList) throws IOException {
    ManifestParser parser = new ManifestParser(usersList);
    Block.split(lines, parser);
    return parser.finish(lines);
  }

  @Override
  public void accept(Block block) {
    if (block.opener.equals("words-manifest") != (header == null)) {
      throw block.error(
          block.opener,
          header == null
              ? "a manifest starts with `words-manifest: 1`; give the whole .words file"
              : "a second manifest starts here; keep each in a file of its own");
    }
    if (header == null) {
      header = header(block);
      wrapping = header.wrapping();
    } else {
      entry(block, header);
    }
    last = block;
  }

  private Manifest finish(ListingLines lines) {
    Header head = requireNonNull(header);
    Block end = requireNonNull(last);
    if (entries.isEmpty()) {
      throw end.error(
          end.opener,
          "the manifest has no entries, so there is nothing to check; write or fetch it again");
    }
    Entry entry = entries.get(entries.size() - 1);
    if (disagreements.containsKey(entry.name())) {
      String whole = String.join("", head.codec().encodeToList(entry.cid().toBytes()));
      String given = end.get("words").replaceAll("\\s", "");
      if (given.length() <= 4 * whole.length()
          && Spelling.folded(whole).startsWith(Spelling.folded(given))) {
        throw end.error("words", "the words stop short, so the manifest is cut; fetch it again");
      }
    }
    return new Manifest(
        head,
        entries,
        new Manifest.Origin(lines.name(), lines.isSigned(), disagreements, List.of()));
  }

  private Header header(Block block) {
    long version = number(block, "words-manifest");
    if (version != Header.VERSION) {
      throw block.error(
          "words-manifest",
          "the manifest has version "
              + version
              + ", but this Wordprint reads version "
              + Header.VERSION
              + "; use a newer one");
    }
    SchemeSpec scheme = block.get("scheme", SchemeSpec::named);
    String listName = scheme.takesList() ? block.get("wordlist").toLowerCase(Locale.ROOT) : "";
    WordCodec codec =
        scheme.takesList()
            ? block.get("wordlist", name -> WordCodecs.named(scheme.id(), list(listName)))
            : WordCodecs.named(scheme.id());
    if (block.has("hidden") && !block.get("hidden").equalsIgnoreCase("included")) {
      throw block.error("hidden", "`hidden` can only be `included`; restore the line");
    }
    Header usual = Header.of(codec, block.get("profile", Profile::named), block.has("hidden"));
    // The name stays as it was written, because the release phrase covers it.
    boolean renamed =
        usual.listName().startsWith(Fingerprint.name("")) && !usual.listName().equals(listName);
    return renamed ? new Header(usual.codec(), listName, usual.profile(), usual.hidden()) : usual;
  }

  private WordTable list(String name) {
    String prefix = Fingerprint.name("");
    if (!name.startsWith(prefix)) {
      return Wordlists.named(name);
    }
    String wanted = name.substring(prefix.length());
    if (usersList == null
        || !(wanted.equals(usersList.fingerprint())
            || wanted.equals(Fingerprint.onThisPlatform(usersList.words())))) {
      throw new IllegalArgumentException(
          "the words are from a list with the fingerprint "
              + Printable.quote(wanted)
              + (usersList == null
                  ? ""
                  : ", but the given list has " + Printable.quote(usersList.fingerprint()))
              + "; pass that list's file with -w or -Dwords.wordlist");
    }
    return usersList;
  }

  private void entry(Block block, Header head) {
    Entry.Kind kind =
        block.opener.equals("file")
            ? Entry.Kind.FILE
            : block.opener.equals("name") ? Entry.Kind.CID : Entry.Kind.DIRECTORY;
    String name = text(block, block.opener);
    String artifact = block.has("artifact") ? text(block, "artifact") : "";
    long size = kind == Entry.Kind.FILE ? number(block, "size") : Entry.NO_SIZE;
    String cid = block.get("cid");
    Entry entry;
    String right;
    try {
      entry = new Entry(kind, name, artifact, size, Cid.parse(cid));
      right = requireNonNull(wrapping).encode(entry.cid().toBytes());
    } catch (IllegalArgumentException e) {
      throw block.error("cid", String.valueOf(e.getMessage()));
    }
    String words = block.get("words");
    if (!names.add(name)) {
      throw block.error(
          block.opener,
          "a second entry has the name " + Printable.quote(name) + "; fetch the manifest again");
    }
    // Only words that are not as they were written need be decoded.
    if (!words.equals(right)
        && !spells(head.codec(), words.replace('\n', ' '), entry)
        && !spells(head.codec(), words, entry)) {
      disagreements.put(
          name,
          Finding.disagreement(entry, head.codec(), words.replace('\n', ' '), block.line("words")));
    }
    entries.add(entry);
  }

  private static boolean spells(WordCodec codec, String words, Entry entry) {
    try {
      return Arrays.equals(codec.decode(words), entry.cid().toBytes());
    } catch (DecodeException e) {
      return false;
    }
  }

  private static String text(Block block, String key) {
    String value = block.get(key);
    return value.indexOf('\n') < 0 && !value.startsWith("\"")
        ? value
        : block.get(key, ManifestParser::unquoted);
  }

  private static String unquoted(String value) {
    if (value.contains("\n")) {
      throw new IllegalArgumentException("the name runs over two lines; restore the line");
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

  private static long number(Block block, String key) {
    String value = block.get(key);
    boolean digits = value.length() <= 18;
    for (int i = 0; digits && i < value.length(); i++) {
      digits = value.charAt(i) >= '0' && value.charAt(i) <= '9';
    }
    if (!digits) {
      throw block.error(key, Printable.quote(value) + " is not a whole number; restore the line");
    }
    return Long.parseLong(value);
  }
}
