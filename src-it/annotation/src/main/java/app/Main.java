package app;

import dev.wordprint.WordCodec;
import dev.wordprint.wordlists.Wordlist;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Sends a text through two generated codecs and back. */
public final class Main {
  @Wordlist(value = "birds.txt", className = "BirdsWordlist")
  interface Birds {}

  /** setup.groovy writes this list of 65,536 words. */
  @Wordlist(value = "large.txt", scheme = "humanencoding-check")
  interface Large {}

  private Main() {}

  public static void main(String[] args) {
    for (WordCodec codec : List.of(BirdsWordlist.codec(), MainLargeWordlist.codec())) {
      String words = codec.encode("there and back".getBytes(StandardCharsets.UTF_8));
      String text = new String(codec.decode(words), StandardCharsets.UTF_8);
      System.out.println(codec.wordlist().orElseThrow().size() + " words: " + text);
    }
  }
}
