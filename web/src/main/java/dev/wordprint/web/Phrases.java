package dev.wordprint.web;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.DecodeException;
import dev.wordprint.Question;
import dev.wordprint.Repair;
import dev.wordprint.Transcript;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a phrase while it is typed, and spells one. */
final class Phrases {
  private static final int MAX_COMPLETIONS = 6;
  private static final WordCodec ANY = WordCodecs.cid();
  private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]{8}|([0-9a-fA-F]{2}[ :]){8}");

  private Phrases() {}

  /**
   * Says at once what the words are, which are unknown, how the last may go on, and the CID if they
   * have one.
   */
  static Json read(String text) {
    if (isChecksum(text)) {
      return new Json().with("checksum", true);
    }
    Cid cid = decoded(text);
    Transcript read = ANY.transcribe(text).orElse(null);
    Json answer = new Json().with("cid", cid == null ? "" : cid.toString());
    if (read == null || (cid != null && !read.unreadable().isEmpty())) {
      return answer
          .with("words", cid == null ? List.of() : CidWords.english().encodeToList(cid))
          .with("unknown", List.of())
          .with("completions", List.of());
    }
    int start = text.length();
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    String begun = text.substring(start).toLowerCase(Locale.ROOT);
    List<String> completions = new ArrayList<>();
    WordTable list = read.codec().wordlist().orElse(Wordlists.named("bip39-english"));
    for (int i = 0;
        i < list.size() && completions.size() < MAX_COMPLETIONS && !begun.isEmpty() && cid == null;
        i++) {
      if (list.word(i).startsWith(begun)) {
        completions.add(list.word(i));
      }
    }
    return answer
        .with("words", read.words())
        .with("unknown", read.unreadable())
        .with("completions", completions)
        .with("begun", begun.length());
  }

  /** Words are not put to the library here, since it would search them for slips at each key. */
  private static boolean isChecksum(String text) {
    return HEX.matcher(text).find() && ExpectedPhrase.of(text).isChecksum();
  }

  private static @Nullable Cid decoded(String text) {
    try {
      return CidWords.of(ANY).decode(text);
    } catch (DecodeException noPhrase) {
      try {
        return Cid.parse(text);
      } catch (BadInputException noCid) {
        return null;
      }
    }
  }

  /** Searches for a repair, and returns it as a proposal, or else what to ask for again. */
  static Json diagnose(String text, String[] saidAgain) {
    Map<Integer, String> answers = new HashMap<>();
    for (int i = 0; i < saidAgain.length; i++) {
      if (!saidAgain[i].isBlank()) {
        answers.put(i + 1, saidAgain[i]);
      }
    }
    try {
      return proposal(text, CidWords.of(ANY).repair(text, answers));
    } catch (DecodeException e) {
      Question question = e.question().orElseThrow(() -> e);
      return new Json()
          .with("error", e.getMessage())
          .with("reading", question.reading())
          .with("places", question.places());
    }
  }

  private static Json proposal(String text, Repair<Cid> repair) {
    List<String> changes = new ArrayList<>();
    for (Repair.Change change : repair.changes()) {
      changes.add(change.toString());
    }
    WordCodec language = ANY.transcribe(text).map(Transcript::codec).orElse(ANY);
    return new Json()
        .with("changes", changes)
        .with("words", language.encodeToList(repair.value().toBytes()));
  }

  static Json spell(Cid cid, String language) {
    WordCodec codec = WordCodecs.named("cid", Wordlists.named(language));
    String text = codec.encode(cid.toBytes());
    return new Json()
        .with("cid", cid.toString())
        .with("words", codec.encodeToList(cid.toBytes()))
        .with("text", text)
        .with("rows", codec.encodeToRows(cid.toBytes()));
  }
}
