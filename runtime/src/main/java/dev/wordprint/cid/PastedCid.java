package dev.wordprint.cid;

import dev.wordprint.wordlists.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What comes with a CID when it is copied from elsewhere, and what is mistaken for one. */
final class PastedCid {
  /** A usual CID or peer ID, or the start of one. */
  private static final String LIKE =
      "(?:[Qq]m[0-9A-Za-z]{30}|(?i:ba[fg][a-z2-7]{30})|12D3Koo[0-9A-Za-z]{30}|16Uiu2HA[0-9A-Za-z]{30})";

  private static final Pattern LINK =
      Pattern.compile("\\{\\s*+\"/\"\\s*+:\\s*+\"([^\"]*+)\"\\s*+}");
  private static final Pattern ADDED = Pattern.compile("added ([0-9A-Za-z]{8,}+)(?: [^\r\n]*+)?");
  private static final Pattern ENCLOSED =
      Pattern.compile("[\"'`<(\\[“‘«\\s]*+([^\"'`<>()\\[\\]”’»\\s]*?)[\"'`>)\\]”’».,;:!\\s]*+");

  /** A gateway's address without its scheme. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)[a-z0-9]{8,}+\\.ip[fn]s\\.[a-z0-9.:-]++(/.*)?"
              + "|(localhost|[a-z0-9-]++\\.[a-z0-9.-]++)(:\\d++)?/ip[fn]s/.*");

  private static final Pattern OPENING =
      Pattern.compile(
          "(?s)(Qm[0-9A-Za-z]{8}|(?i:ba[fg][a-z0-9]{5})[^./]*+($|/)|/ip[fn]s/|dweb:|[a-z]++://).*");

  /** Among other words, but not as part of a path or a file's name. */
  private static final Pattern WITHIN =
      Pattern.compile("(?<![\\w./-])" + LIKE + "[0-9A-Za-z]*+(?![\\w/-]|\\.\\w)");

  private static final int MAX_WRAPPED = 1024;

  private PastedCid() {}

  /** Returns the text without quotes, a full stop, or what IPFS prints around a CID. */
  static String unwrap(String text) {
    if (text.length() > MAX_WRAPPED) {
      return text;
    }
    String inner = text;
    for (Pattern wrapping : List.of(LINK, ADDED, ENCLOSED)) {
      Matcher matcher = wrapping.matcher(inner);
      inner = matcher.matches() ? matcher.group(1) : inner;
    }
    // A bare "./" marks a path, and punctuation alone is no CID in quotes.
    return inner.isEmpty() ? text : ADDRESS.matcher(inner).matches() ? "https://" + inner : inner;
  }

  static boolean resembles(String text) {
    String first = text.lines().findFirst().orElse("");
    return OPENING.matcher(unwrap(first)).matches()
        || LINK.matcher(text).matches()
        || (first.length() <= MAX_WRAPPED && WITHIN.matcher(first).find());
  }

  /** Returns why a text is no CID, and the remedy, where it is a known mistake. */
  static Optional<String> mistake(String text) {
    if (text.matches("qm[0-9a-z]{44}|QM[0-9A-Z]{44}")) {
      return Optional.of(
          "it is a CIDv0 whose letter case was lost, and that carries part of its value; copy it"
              + " again");
    }
    if (text.matches("(12D3Koo|16Uiu2HA)[0-9A-Za-z]{30,}")) {
      return Optional.of(
          "it is a peer ID, which names a node and no content; give the content's CID");
    }
    return text.chars().anyMatch(Spelling::isSpace) && WITHIN.matcher(text).find()
        ? Optional.of("it holds one among other text; give that CID alone")
        : Optional.empty();
  }
}
