package dev.wordprint;

import static java.util.Objects.requireNonNull;

import dev.wordprint.decoding.Languages;
import dev.wordprint.decoding.Limits;
import dev.wordprint.decoding.TextDecoder;
import dev.wordprint.scheme.Encoder;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.scheme.Schemes;
import dev.wordprint.text.NumberedRows;
import dev.wordprint.text.Style;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.SchemeFit;
import dev.wordprint.wordlists.checks.SchemeSpec;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * #repair(CharSequence)} does.
 *
 * <p>Codecs are immutable and thread-safe; their streams are not thread-safe. No method takes or
 * returns null.
 */
public final class WordCodec {
  private static final int MAX_ONE_SHOT = 64 << 20;

  private final @Nullable WordTable table;
  private final int base;
  private final boolean separatorIsChosen;
  private final TextDecoder decoder;

  private WordCodec(
      @Nullable WordTable table, int base, boolean separatorIsChosen, TextDecoder decoder) {
    this.table = table;
    this.base = base;
    this.separatorIsChosen = separatorIsChosen;
    this.decoder = decoder;
  }

  static WordCodec of(SchemeSpec spec, @Nullable WordTable table, @Nullable Languages languages) {
    Scheme scheme = Schemes.create(spec, table, Schemes.DEFAULT_BASE);
    Style style = new Style(scheme.separator(), LetterCase.AS_LISTED, 0);
    return new WordCodec(
        table,
        Schemes.DEFAULT_BASE,
        false,
        new TextDecoder(spec, scheme, languages, style, Limits.NONE, false));
  }

  /** {@return the name of the scheme, such as {@code bytewords-uri}} */
  public String scheme() {
    return decoder.spec().id();
  }

  /** {@return whether the scheme takes a binary CID and nothing else} */
  public boolean spellsCids() {
    return decoder.spec().spellsCids();
  }

  /** {@return the list in which this codec writes} {@code bubblebabble} has none. */
  public Optional<WordTable> wordlist() {
    return Optional.ofNullable(table);
  }

  /**
   * {@return the words as one string}
   *
   * @param data the bytes to spell
   * @throws IllegalArgumentException if the scheme cannot spell them, or they are over 64 MiB
   */
  public String encode(byte[] data) {
    return encode(data, 0, data.length, decoder.style());
  }

  /**
   * {@return the words of a slice of an array, as one string}
   *
   * @param data holds the bytes to spell
   * @param offset the index of the first
   * @param length how many
   * @throws IllegalArgumentException as {@link #encode(byte[])} does
   * @throws IndexOutOfBoundsException if the slice is not within the array
   */
  public String encode(byte[] data, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, data.length);
    return encode(data, offset, length, decoder.style());
  }

  /**
   * {@return the words one by one, unmodifiable} In cat text, a word keeps the ";" that follows it.
   *
   * @param data the bytes to spell
   */
  public List<String> encodeToList(byte[] data) {
    String words = encode(data, 0, data.length, listStyle());
    return words.isEmpty() ? List.of() : List.of(words.split(" "));
  }

  /**
   * {@return the words in numbered rows of three, for reading aloud} They decode as they are.
   *
   * @param data the bytes to spell
   */
  public String encodeToRows(byte[] data) {
    List<String> words = encodeToList(data);
    // A reader counts the mark for a space in cat text as a word, so it needs a number too.
    String mark = SchemeSpec.CAT_SPACE;
    return NumberedRows.of(
        decoder.spec().hasBase() && !words.isEmpty()
            ? List.of(String.join(" ", words).replace(mark, " " + mark).strip().split(" +"))
            : words);
  }

  /**
   * {@return the bytes that the words spell}
   *
   * @param words the text
   * @throws DecodeException if they spell none; it says which word to change where that can be told
   */
  public byte[] decode(CharSequence words) {
    TextDecoder.Outcome outcome = decoder.decode(words);
    if (outcome.data() == null) {
      throw new DecodeException(requireNonNull(outcome.diagnosis()), !decoder.strict());
    }
    return outcome.data();
  }

  /**
   * {@return the bytes that the words spell} This undoes {@link #encodeToList}.
   *
   * @param words one in each element
   * @throws DecodeException if they spell none
   */
  public byte[] decodeFromList(List<? extends CharSequence> words) {
    String text = String.join(" ", words);
    boolean endsInMark = decoder.spec().hasBase() && text.endsWith(SchemeSpec.CAT_SPACE);
    return with(listStyle()).decode(endsInMark ? text + " " : text);
  }

  /**
   * Decodes words that may hold slips. {@code cid} restores misspelt and misheard words, and one
   * that is wrong, missing or extra; schemes with a CRC-32 do much the same in a short phrase.
   *
   * @param words the text
   * @return the bytes, and what had to be changed
   * @throws DecodeException unless the words are right or exactly one confirmed repair fits
   */
  public Repair<byte[]> repair(CharSequence words) {
    TextDecoder.Outcome outcome = decoder.decode(words);
    if (outcome.data() != null) {
      return new Repair<>(outcome.data(), List.of());
    }
    return Repair.of(requireNonNull(outcome.diagnosis()));
  }

  /**
   * Repairs a {@code cid} phrase of which some words were asked for again; see {@link Question}. An
   * answer may be misspelt, but no repair goes against it.
   *
   * @param words the same text as before
   * @param answers all that were given so far, by the numbers in the questions
   * @return the bytes, and what had to be changed in the text and in the answers
   * @throws DecodeException unless exactly one confirmed repair fits; it has the next question
   * @throws IllegalArgumentException if there are answers for another scheme or a strict codec, or
   *     one is blank or has a number below 1
   */
  public Repair<byte[]> repair(CharSequence words, Map<Integer, String> answers) {
    return answers.isEmpty() ? repair(words) : Repair.of(decoder.answered(words, answers));
  }

  /**
   * Parts a text into words, right or wrong, to show it to a person.
   *
   * @param words the text
   * @return nothing if it is too long, or its words cannot be counted
   */
  public Optional<Transcript> transcribe(CharSequence words) {
    return Transcript.of(this, decoder, words.toString());
  }

  /**
   * {@return a stream that writes words in constant memory} Closing it writes the last words and
   * closes the writer. It throws IllegalArgumentException where {@link #encode} would, but has no
   * limit of its own.
   *
   * @param out where the words go
   */
  public OutputStream encodingStream(Writer out) {
    WordWriter words = new WordWriter(decoder.scheme().vocabulary(), decoder.style(), 256);
    return new EncodingStream(
        requireNonNull(out), words, decoder.scheme().encoder(words), decoder.limits());
  }

  /**
   * {@return a stream that reads words in constant memory, and throws {@link DecodeException} at a
   * fault} <b>Its bytes are verified only once it has returned -1</b>, because a checksum comes
   * last: do not act on them before. Closing it closes the reader.
   *
   * @param in where the words come from
   */
  public InputStream decodingStream(Reader in) {
    return new DecodingStream(this, decoder, requireNonNull(in), false);
  }

  /**
   * {@return a stream like that of {@link #decodingStream}, for code that expects an IOException}
   * At a fault it throws one, with the {@link DecodeException} as its cause.
   *
   * @param in where the words come from
   */
  public InputStream checkedDecodingStream(Reader in) {
    return new DecodingStream(this, decoder, requireNonNull(in), true);
  }

  /**
   * {@return this codec reading only what it would write itself} It is for text from machines: it
   * detects no language, takes no other letter case, separator or line length, not even a line feed
   * at the end, and fails without searching for hints or repairs.
   */
  public WordCodec strict() {
    return new WordCodec(
        table,
        base,
        separatorIsChosen,
        new TextDecoder(
            decoder.spec(), decoder.scheme(), null, decoder.style(), decoder.limits(), true));
  }

  /**
   * {@return this codec over another list} It no longer detects the language.
   *
   * @param wordlist the list
   * @throws IllegalArgumentException if it does not fit the scheme
   */
  public WordCodec withWordlist(WordTable wordlist) {
    SchemeFit.require(decoder.spec(), wordlist);
    Scheme other = Schemes.create(decoder.spec(), wordlist, base);
    Style style = decoder.style();
    String separator = separatorIsChosen ? style.separator() : other.separator();
    Style.checkSeparator(separator, other.vocabulary());
    Style.checkLetterCase(style.letterCase(), other.vocabulary());
    Style kept = new Style(separator, style.letterCase(), style.wordsPerLine());
    return new WordCodec(
        wordlist,
        base,
        separatorIsChosen,
        new TextDecoder(decoder.spec(), other, null, kept, decoder.limits(), decoder.strict()));
  }

  /**
   * {@return this codec with other text between the words}
   *
   * @param separator whitespace or punctuation
   * @throws IllegalArgumentException if the words could then not be read back
   */
  public WordCodec withSeparator(String separator) {
    Style.checkSeparator(separator, decoder.scheme().vocabulary());
    Style style =
        new Style(separator, decoder.style().letterCase(), decoder.style().wordsPerLine());
    return new WordCodec(
        table, base, true, decoder.with(decoder.scheme(), style, decoder.limits()));
  }

  /**
   * {@return this codec writing in another letter case}
   *
   * @param letterCase the case
   * @throws IllegalArgumentException if two words of the list would then be the same
   */
  public WordCodec withLetterCase(LetterCase letterCase) {
    Style.checkLetterCase(letterCase, decoder.scheme().vocabulary());
    return with(
        new Style(
            decoder.style().separator(),
            requireNonNull(letterCase),
            decoder.style().wordsPerLine()));
  }

  /**
   * {@return this codec with a line feed after so many words}
   *
   * @param words how many, or 0 for a single line
   */
  public WordCodec withWordsPerLine(int words) {
    requireCount(words, "words per line");
    return with(new Style(decoder.style().separator(), decoder.style().letterCase(), words));
  }

  /**
   * {@return this cat codec in another base} The default is 4.
   *
   * @param newBase from 2 to 16
   * @throws IllegalArgumentException for any other scheme or base
   */
  public WordCodec withBase(int newBase) {
    if (!decoder.spec().hasBase()) {
      throw new BadInputException(scheme() + " has no base; only cat-text and cat-bytes take one");
    }
    Scheme other = Schemes.create(decoder.spec(), table, newBase);
    return new WordCodec(
        table, newBase, separatorIsChosen, decoder.with(other, decoder.style(), decoder.limits()));
  }

  /**
   * {@return this codec refusing to encode, or to decode to, more than so many bytes}
   *
   * @param bytes the most
   */
  public WordCodec withMaxBytes(long bytes) {
    requireCount(bytes, "most bytes");
    return with(new Limits(bytes, decoder.limits().maxWords()));
  }

  /**
   * {@return this codec refusing to decode more than so many words}
   *
   * @param words the most
   */
  public WordCodec withMaxWords(long words) {
    requireCount(words, "most words");
    return with(new Limits(decoder.limits().maxBytes(), words));
  }

  @Override
  public String toString() {
    return table == null ? scheme() : scheme() + " over " + Wordlists.nameOf(table);
  }

  Cid restored(Cid cid) {
    return decoder.scheme().restored(cid);
  }

  private WordCodec with(Style style) {
    return new WordCodec(
        table, base, separatorIsChosen, decoder.with(decoder.scheme(), style, decoder.limits()));
  }

  private WordCodec with(Limits limits) {
    return new WordCodec(
        table, base, separatorIsChosen, decoder.with(decoder.scheme(), decoder.style(), limits));
  }

  private Style listStyle() {
    return new Style(" ", decoder.style().letterCase(), 0);
  }

  private String encode(byte[] data, int offset, int length, Style style) {
    Scheme scheme = decoder.scheme();
    decoder.limits().checkInput(length);
    if (length > MAX_ONE_SHOT) {
      throw new BadInputException(
          "the input has "
              + length
              + " bytes, over the limit of 64 MiB for one call; use encodingStream");
    }
    // A scheme of short phrases refuses long input, so that must not size the buffer.
    WordWriter words =
        new WordWriter(scheme.vocabulary(), style, scheme.isShort() ? 512 : 5 * length + 512);
    Encoder encoder = scheme.encoder(words);
    encoder.write(data, offset, length);
    encoder.finish();
    return words.finish();
  }

  private static void requireCount(long count, String what) {
    if (count < 0) {
      throw new BadInputException("the " + what + " cannot be " + count + "; give 0 or more");
    }
  }
}
