package dev.wordprint;

import static java.util.Objects.requireNonNull;

import dev.wordprint.decoding.Interpreter;
import dev.wordprint.decoding.Languages;
import dev.wordprint.decoding.Limits;
import dev.wordprint.lists.Bundled;
import dev.wordprint.scheme.Catalog;
import dev.wordprint.scheme.Encoder;
import dev.wordprint.scheme.Fix;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Style;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.WordTable;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Spells bytes as words in one scheme, and reads them back. Get one from {@link WordCodecs}.
 *
 * <pre>{@code
 * WordCodec codec = WordCodecs.bytewords();
 * codec.encode(new byte[] {0});                      // "able tied also webs lung"
 * codec.withSeparator("-").encode(new byte[] {0});   // "able-tied-also-webs-lung"
 * codec.decode("Able, tied, also, webs, lung.");     // {0}
 * }</pre>
 *
 * <p>Decoding accepts every variation that loses no information, whatever the options: any letter
 * case, punctuation, numbering, Unicode form and so on. It never corrects a wrong word; {@link
 * #repair} does.
 *
 * <p>Codecs are immutable and thread-safe; their streams are not thread-safe. No method takes or
 * returns null.
 */
public final class WordCodec {
  private static final int MAX_ONE_SHOT = 64 << 20;

  private final @Nullable WordTable table;
  private final int base;
  private final Style style;
  private final Interpreter interpreter;
  private final Scheme scheme;

  private WordCodec(@Nullable WordTable table, int base, Style style, Interpreter interpreter) {
    this.table = table;
    this.base = base;
    this.style = style;
    this.interpreter = interpreter;
    this.scheme = interpreter.scheme();
  }

  static WordCodec of(Catalog entry, @Nullable WordTable table, @Nullable Languages languages) {
    Scheme scheme = entry.create(table, Catalog.DEFAULT_BASE);
    Style style = new Style(scheme.separator(), LetterCase.AS_LISTED, 0);
    return new WordCodec(
        table,
        Catalog.DEFAULT_BASE,
        style,
        new Interpreter(entry, scheme, languages, style.separator(), Limits.NONE));
  }

  /** Returns the name of the scheme, such as {@code bytewords-uri}. */
  public String scheme() {
    return interpreter.entry().id();
  }

  /** Returns the list in which this codec writes; {@code bubblebabble} has none. */
  public Optional<WordTable> wordlist() {
    return Optional.ofNullable(table);
  }

  /**
   * Returns the words as one string.
   *
   * @throws IllegalArgumentException if the scheme cannot spell these bytes, or they are over 64
   *     MiB
   */
  public String encode(byte[] data) {
    return encode(data, style);
  }

  /**
   * Returns the words one by one, unmodifiable. In cat text, a word keeps the ";" that follows it.
   */
  public List<String> encodeToList(byte[] data) {
    String words = encode(data, new Style(" ", style.letterCase(), 0));
    return words.isEmpty() ? List.of() : List.of(words.split(" "));
  }

  /**
   * Returns the bytes that the words spell.
   *
   * @throws DecodeException if they spell none; it says which word to change where that can be told
   */
  public byte[] decode(CharSequence words) {
    return interpreter.decode(words);
  }

  /**
   * Decodes words that may hold a slip. {@code cid} restores one wrong, missing or extra word, two
   * swapped ones or two unreadable ones; schemes with a CRC-32 restore one bad word of a short
   * phrase.
   *
   * @throws DecodeException unless the words are right or exactly one confirmed repair fits
   */
  public Repair<byte[]> repair(CharSequence words) {
    Fix fix = interpreter.repair(words);
    return new Repair<>(fix.data(), fix.edits().stream().map(Repair.Change::new).toList());
  }

  /**
   * Returns a stream that writes words in constant memory. Closing it writes the last words and
   * closes the writer. It throws IllegalArgumentException where {@link #encode} would, but has no
   * limit of its own.
   */
  public OutputStream encodingStream(Writer out) {
    WordWriter words = new WordWriter(scheme.vocabulary(), style, 256);
    return new EncodingStream(
        requireNonNull(out), words, scheme.encoder(words), interpreter.limits());
  }

  /**
   * Returns a stream that reads words in constant memory, and throws {@link DecodeException} at a
   * fault. <b>Its bytes are verified only once it has returned -1</b>, because a checksum comes
   * last: do not act on them before. Closing it closes the reader.
   */
  public InputStream decodingStream(Reader in) {
    return interpreter.stream(requireNonNull(in));
  }

  /**
   * Returns this codec over another list. It no longer detects the language.
   *
   * @throws IllegalArgumentException if the list does not fit the scheme
   */
  public WordCodec withWordlist(WordTable wordlist) {
    Scheme other =
        interpreter.entry().create(WordCodecs.fitting(interpreter.entry(), wordlist), base);
    boolean chosen = !style.separator().equals(scheme.separator());
    String separator = chosen ? style.separator() : other.separator();
    Style.checkSeparator(separator, other.vocabulary());
    return new WordCodec(
        wordlist,
        base,
        new Style(separator, style.letterCase(), style.wordsPerLine()),
        new Interpreter(interpreter.entry(), other, null, separator, interpreter.limits()));
  }

  /**
   * Returns this codec with other text between the words: whitespace or punctuation.
   *
   * @throws IllegalArgumentException if the words could then not be read back
   */
  public WordCodec withSeparator(String separator) {
    Style.checkSeparator(separator, scheme.vocabulary());
    return with(
        new Style(separator, style.letterCase(), style.wordsPerLine()),
        scheme,
        base,
        interpreter.limits());
  }

  /** Returns this codec writing in another letter case. */
  public WordCodec withLetterCase(LetterCase letterCase) {
    return with(
        new Style(style.separator(), requireNonNull(letterCase), style.wordsPerLine()),
        scheme,
        base,
        interpreter.limits());
  }

  /** Returns this codec with a line feed after so many words, or with none for 0. */
  public WordCodec withWordsPerLine(int words) {
    requireCount(words, "words per line");
    return with(
        new Style(style.separator(), style.letterCase(), words),
        scheme,
        base,
        interpreter.limits());
  }

  /**
   * Returns this cat codec in a base from 2 to 16. The default is 4.
   *
   * @throws IllegalArgumentException for any other scheme or base
   */
  public WordCodec withBase(int newBase) {
    if (!interpreter.entry().hasBase()) {
      throw new IllegalArgumentException(
          scheme() + " has no base; only cat-text and cat-bytes take one");
    }
    return with(style, interpreter.entry().create(table, newBase), newBase, interpreter.limits());
  }

  /** Returns this codec refusing to encode, or to decode to, more than so many bytes. */
  public WordCodec withMaxBytes(long bytes) {
    requireCount(bytes, "most bytes");
    return with(style, scheme, base, new Limits(bytes, interpreter.limits().maxWords()));
  }

  /** Returns this codec refusing to decode more than so many words. */
  public WordCodec withMaxWords(long words) {
    requireCount(words, "most words");
    return with(style, scheme, base, new Limits(interpreter.limits().maxBytes(), words));
  }

  @Override
  public String toString() {
    return table == null ? scheme() : scheme() + " over " + Bundled.nameOf(table);
  }

  private WordCodec with(Style newStyle, Scheme newScheme, int newBase, Limits limits) {
    return new WordCodec(
        table,
        newBase,
        newStyle,
        new Interpreter(
            interpreter.entry(), newScheme, interpreter.languages(), newStyle.separator(), limits));
  }

  private String encode(byte[] data, Style layout) {
    interpreter.limits().checkInput(data.length);
    if (data.length > MAX_ONE_SHOT) {
      throw new IllegalArgumentException(
          "the input has "
              + data.length
              + " bytes, over the limit of 64 MiB for one call; use encodingStream");
    }
    WordWriter words = new WordWriter(scheme.vocabulary(), layout, 5 * data.length + 512);
    Encoder encoder = scheme.encoder(words);
    encoder.write(data, 0, data.length);
    encoder.finish();
    return words.finish();
  }

  private static void requireCount(long count, String what) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "the " + what + " cannot be " + count + "; give 0 or more");
    }
  }
}
