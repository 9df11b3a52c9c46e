package dev.wordprint.scheme;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.lists.Bundled;
import dev.wordprint.repair.Ranking;
import dev.wordprint.repair.Utterance;
import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.SchemeFit;
import dev.wordprint.wordlists.checks.SchemeSpec;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** BCR-2020-012: one word for each byte of the data and of its big-endian CRC-32. */
final class Bytewords extends ListScheme {
  private final String separator;
  private final Ranking ranking;

  private Bytewords(Vocabulary vocabulary, String separator) {
    super(vocabulary);
    this.separator = separator;
    ranking = new Ranking(vocabulary, SchemeSpec.BYTEWORDS.listSize());
  }

  static Bytewords joinedBy(String separator, WordTable table) {
    return new Bytewords(new ListVocabulary(table), separator);
  }

  /** The style in which each word's first and last letters run together. */
  static Bytewords minimal(WordTable table) {
    WordTable pairs =
        table.equals(Bundled.table("bytewords"))
            ? Bundled.bytewordsMinimal()
            : WordTable.of(table.words().stream().map(SchemeFit::abbreviation).toList());
    Vocabulary vocabulary =
        new ListVocabulary(pairs) {
          @Override
          public String name() {
            return "bytewords-minimal";
          }

          @Override
          public int runTogetherWidth() {
            return 2;
          }
        };
    return new Bytewords(vocabulary, "");
  }

  @Override
  public String separator() {
    return separator;
  }

  @Override
  public Encoder encoder(WordWriter out) {
    CRC32 crc = new CRC32();
    return new Encoder(1) {
      @Override
      void blocks(byte[] data, int from, int to) {
        crc.update(data, from, to - from);
        out.bytes(data, from, to);
      }

      @Override
      void tail(byte[] data, int length) {
        blocks(ByteBuffer.allocate(Crc.BYTES).putInt((int) crc.getValue()).array(), 0, Crc.BYTES);
      }
    };
  }

  @Override
  public Decoder decoder(ByteSink out) {
    CRC32 crc = new CRC32();
    return new Decoder() {
      @Override
      public @Nullable Fault accept(int[] symbols, int count) {
        int at = out.grow(count);
        byte[] bytes = out.array();
        for (int i = 0; i < count; i++) {
          bytes[at + i] = (byte) symbols[i];
        }
        out.release(Crc.BYTES, crc);
        return null;
      }

      @Override
      public @Nullable Fault finish() {
        return Crc.checkTrailer(out, crc);
      }
    };
  }

  @Override
  public Optional<Utterance> utterance(Phrase phrase, Map<Integer, String> answers) {
    return Optional.of(
        new Utterance(phrase, answers, ranking, new CrcCriterion(this, ranking.size(), Crc.BYTES)));
  }

  /** BCR-2020-005: a Uniform Resource is its type and then minimal Bytewords. */
  @Override
  public Optional<String> unwrapped(String text) {
    Matcher resource = Pattern.compile("(?is)ur:[a-z0-9-]++/([^/]*+)").matcher(text);
    return separator.isEmpty() && resource.matches()
        ? Optional.of(resource.group(1))
        : Optional.empty();
  }

  @Override
  public Optional<Fault> foreign(String text) {
    Matcher resource =
        Pattern.compile("(?i)ur:[a-z0-9-]++/(?:(\\d{1,10})-(\\d{1,10})/)?").matcher(text);
    if (!resource.lookingAt() || (resource.group(1) == null && separator.isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        Fault.of(
            Reason.FORMAT,
            resource.group(1) == null
                ? "this is a UR; read it as bytewords-minimal"
                : "this is part "
                    + resource.group(1)
                    + " of a multi-part UR of "
                    + resource.group(2)
                    + ", which holds only a fragment; join the parts with a UR decoder"));
  }
}
