package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.DecodeException;
import dev.wordprint.Repair;
import dev.wordprint.UnixFs;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.unixfs.TreeLayout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A phrase that a person has typed, or a CID, to be held against a manifest or a file. Immutable
 * and thread-safe.
 *
 * <pre>{@code
 * PhraseMatch match = ExpectedPhrase.of(typed).check(file, UnixFs.of(Profile.UNIXFS_V1_2025));
 * match.matches();     // false
 * match.toString();    // "has a slip in word 7, otherwise it matches (…)"
 * }</pre>
 */
public final class ExpectedPhrase {
  private final WordCodec codec;
  private final String typed;
  private final boolean repairs;
  private final @Nullable Cid cid;
  private final List<Repair.Change> changes;
  private final String failure;

  private ExpectedPhrase(
      WordCodec codec,
      String typed,
      boolean repairs,
      @Nullable Cid cid,
      List<Repair.Change> changes,
      String failure) {
    this.codec = codec;
    this.typed = typed;
    this.repairs = repairs;
    this.cid = cid;
    this.changes = changes;
    this.failure = failure;
  }

  /**
   * {@return a {@code cid} phrase in any language, or a CID}
   *
   * @param typed the text; if it is neither, comparing says so
   */
  public static ExpectedPhrase of(CharSequence typed) {
    return of(WordCodecs.cid(), typed);
  }

  /**
   * {@return the words of a CID in any scheme, or a CID}
   *
   * @param codec the scheme and the list
   * @param typed the text; if it is neither, comparing says so
   */
  public static ExpectedPhrase of(WordCodec codec, CharSequence typed) {
    String text = typed.toString();
    Cid plain = plainCid(text);
    if (plain != null) {
      return new ExpectedPhrase(codec, text, false, plain, List.of(), "");
    }
    try {
      Repair<Cid> read = CidWords.of(codec).repair(text);
      return new ExpectedPhrase(codec, text, false, read.value(), read.changes(), "");
    } catch (DecodeException noPhrase) {
      try {
        Cid given = Cid.recognize(text).orElse(null);
        return new ExpectedPhrase(
            codec, text, false, given, List.of(), given == null ? noPhrase.getMessage() : "");
      } catch (IllegalArgumentException noCid) {
        return new ExpectedPhrase(
            codec, text, false, null, List.of(), String.valueOf(noCid.getMessage()));
      }
    }
  }

  /**
   * {@return this with its slips corrected} The repair rests on the phrase's own check words, and
   * never on what it is compared with. Show {@link PhraseMatch#changes} to a person.
   */
  public ExpectedPhrase repaired() {
    return new ExpectedPhrase(codec, typed, true, cid, changes, failure);
  }

  /**
   * {@return the CID that is expected}
   *
   * @throws IllegalArgumentException if the text is none, or has slips and is not {@link #repaired}
   */
  public Cid cid() {
    if (cid == null || (!repairs && !changes.isEmpty())) {
      throw new IllegalArgumentException(cid == null ? failure : Finding.joined(changes));
    }
    return cid;
  }

  /** {@return the changes that a repair makes, or would make} */
  public List<Repair.Change> changes() {
    return changes;
  }

  /**
   * {@return how this compares with a manifest's release phrase}
   *
   * @param manifest the manifest
   */
  public PhraseMatch check(Manifest manifest) {
    return compare(manifest.releaseCid(), "manifest");
  }

  /**
   * {@return how this compares with a file or a directory, under every profile that could fit}
   *
   * @param path the file or directory
   * @param hashing the threads, the progress and whether hidden entries count; not the profile
   * @throws IOException as {@link UnixFs#cid(Path)} does
   */
  public PhraseMatch check(Path path, UnixFs hashing) throws IOException {
    return check(new LocalContent(path, hashing));
  }

  /**
   * {@return how the phrase compares with content that has no path}
   *
   * @param content a file or directory
   * @throws IOException if it cannot be read
   */
  public PhraseMatch check(Content content) throws IOException {
    return new ContentCheck(this, content).run();
  }

  @Nullable Cid reading() {
    return cid;
  }

  /** Tells whether the words keep only a digest, and so do not say what kind of block it is of. */
  boolean isDigestOnly() {
    Cid raw = Cid.fromBytes(TreeLayout.rawCid(new byte[32]));
    return !CidWords.of(codec).spellable(raw).equals(raw);
  }

  /** Compares with the CID of a thing, such as a "file". */
  PhraseMatch compare(Cid actual, String thing) {
    Cid spelled = CidWords.of(codec).spellable(actual);
    if (cid != null && (cid.toVersion1().equals(actual.toVersion1()) || cid.equals(spelled))) {
      return changes.isEmpty() || repairs
          ? new PhraseMatch(PhraseMatch.Verdict.MATCHES, changes, "matches")
          : PhraseMatch.slip(changes);
    }
    // Without a checksum, a slip decodes to another CID.
    List<Repair.Change> slips = changes.isEmpty() ? slips(spelled) : List.of();
    if (!slips.isEmpty()) {
      return PhraseMatch.slip(slips);
    }
    return cid == null
        ? PhraseMatch.of(
            PhraseMatch.Verdict.UNREADABLE,
            "cannot be read, and is not close to that of this " + thing + ": " + failure)
        : new PhraseMatch(
            PhraseMatch.Verdict.DIFFERENT,
            repairs ? changes : List.of(),
            "is that of a different " + thing);
  }

  /** Compares word by word; returns no change if too many words differ. */
  private List<Repair.Change> slips(Cid actual) {
    try {
      List<Repair.Change> slips =
          codec.transcribe(typed).map(read -> read.changesTo(actual.toBytes())).orElse(List.of());
      return slips.size() <= Finding.MAX_SLIPS ? slips : List.of();
    } catch (IllegalArgumentException cannotSpell) {
      return List.of();
    }
  }

  /** Spares a CID the search for slips. No phrase is one run of letters that has a digit in it. */
  private static @Nullable Cid plainCid(String text) {
    try {
      return text.matches("(Qm|baf)[A-Za-z]*+\\d\\w*+") ? Cid.parse(text) : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
