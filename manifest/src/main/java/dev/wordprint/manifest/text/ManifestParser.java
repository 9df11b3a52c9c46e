package dev.wordprint.manifest.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.DecodeException;
import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import dev.wordprint.manifest.Entry;
import dev.wordprint.wordlists.BadInputException;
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
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives the stanzas of a manifest their meaning. */
final class ManifestParser implements Consumer<Stanza> {
  private final @Nullable WordTable usersList;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, Disagreement> disagreements = new HashMap<>();
  private @Nullable Header header;
  private @Nullable WordCodec wrapping;
  private @Nullable Stanza last;

  private ManifestParser(@Nullable WordTable usersList) {
    this.usersList = usersList;
  }

  static Listing parse(ListLines lines, @Nullable WordTable usersList) throws IOException {
    ManifestParser parser = new ManifestParser(usersList);
    lines.peek();
    Stanza.split(lines, parser);
    return parser.finish(lines);
  }

  @Override
  public void accept(Stanza stanza) {
    if (stanza.opener.equals("words-manifest") != (header == null)) {
      throw stanza.error(
          stanza.opener,
          header == null
              ? "a manifest starts with `words-manifest: 1`; give the whole .words file"
              : "a second manifest starts here; keep each in a file of its own");
    }
    if (header == null) {
      header = header(stanza);
      wrapping = header.wrapping();
    } else {
      entry(stanza, header);
    }
    last = stanza;
  }

  private Listing finish(ListLines lines) {
    Header head = requireNonNull(header);
    Stanza end = requireNonNull(last);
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
    return new Listing(head, entries, lines.origin(disagreements, List.of()));
  }

  private Header header(Stanza stanza) {
    long version = number(stanza, "words-manifest");
    if (version != Header.VERSION) {
      throw stanza.error(
          "words-manifest",
          "the manifest has version "
              + version
              + ", but this Wordprint reads version "
              + Header.VERSION
              + "; use a newer one");
    }
    SchemeSpec scheme = stanza.get("scheme", SchemeSpec::named);
    String listName = scheme.takesList() ? stanza.get("wordlist").toLowerCase(Locale.ROOT) : "";
    WordCodec codec =
        scheme.takesList()
            ? stanza.get("wordlist", name -> WordCodecs.named(scheme.id(), list(listName)))
            : WordCodecs.named(scheme.id());
    if (stanza.has("hidden") && !stanza.get("hidden").equalsIgnoreCase("included")) {
      throw stanza.error("hidden", "`hidden` can only be `included`; restore the line");
    }
    String dependencies =
        stanza.has("dependencies") ? stanza.get("dependencies", Header::requireWords) : "";
    Header usual =
        Header.of(codec, stanza.get("profile", Profile::named), stanza.has("hidden"), dependencies);
    // The name stays as it was written, because the release phrase covers it.
    boolean renamed =
        usual.listName().startsWith(Fingerprint.name("")) && !usual.listName().equals(listName);
    return renamed
        ? new Header(usual.codec(), listName, usual.profile(), usual.hidden(), dependencies)
        : usual;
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
      throw new BadInputException(
          "the words are from a list with the fingerprint "
              + Printable.quote(wanted)
              + (usersList == null
                  ? ""
                  : ", but the given list has " + Printable.quote(usersList.fingerprint()))
              + "; pass that list's file with -w or -Dwords.wordlist");
    }
    return usersList;
  }

  private void entry(Stanza stanza, Header head) {
    Entry.Kind kind =
        stanza.opener.equals("file")
            ? Entry.Kind.FILE
            : stanza.opener.equals("name") ? Entry.Kind.CID : Entry.Kind.DIRECTORY;
    String name = text(stanza, stanza.opener);
    Optional<String> artifact =
        stanza.has("artifact") ? Optional.of(text(stanza, "artifact")) : Optional.empty();
    OptionalLong size =
        kind == Entry.Kind.FILE ? OptionalLong.of(number(stanza, "size")) : OptionalLong.empty();
    String cid = stanza.get("cid");
    Entry entry;
    String right;
    try {
      entry = new Entry(kind, name, artifact, size, Cid.parse(cid));
      right = requireNonNull(wrapping).encode(entry.cid().toBytes());
    } catch (BadInputException e) {
      throw stanza.error("cid", String.valueOf(e.getMessage()));
    }
    String words = stanza.get("words");
    if (!names.add(name)) {
      throw stanza.error(
          stanza.opener,
          "a second entry has the name " + Printable.quote(name) + "; fetch the manifest again");
    }
    // Only words that are not as they were written need be decoded.
    if (!words.equals(right)
        && !spells(head.codec(), words.replace('\n', ' '), entry)
        && !spells(head.codec(), words, entry)) {
      disagreements.put(
          name,
          Disagreement.of(entry, head.codec(), words.replace('\n', ' '), stanza.line("words")));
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

  private static String text(Stanza stanza, String key) {
    String value = stanza.get(key);
    return value.indexOf('\n') < 0 && !value.startsWith("\"")
        ? value
        : stanza.get(key, ManifestParser::unquoted);
  }

  private static String unquoted(String value) {
    if (value.contains("\n")) {
      throw new BadInputException("the name runs over two lines; restore the line");
    }
    if (value.length() < 3 || !value.endsWith("\"")) {
      throw new BadInputException(
          Printable.quote(value) + " is not a name in quotes; restore the line");
    }
    String text = Quoted.unescape(value.substring(1, value.length() - 1));
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw new BadInputException(
          Printable.quote(value) + " has half of a surrogate pair; restore the line");
    }
    return text;
  }

  private static long number(Stanza stanza, String key) {
    String value = stanza.get(key);
    boolean digits = value.length() <= 18;
    for (int i = 0; digits && i < value.length(); i++) {
      digits = value.charAt(i) >= '0' && value.charAt(i) <= '9';
    }
    if (!digits) {
      throw stanza.error(key, Printable.quote(value) + " is not a whole number; restore the line");
    }
    return Long.parseLong(value);
  }
}
