package app;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.WordCodecs;

/** Prints two phrases, and the modules that it runs in. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(CidWords.english().encode(Cid.parse("bafkqaaa")));
    System.out.println(WordCodecs.niceware().encode(new byte[] {0x27, 0x10}));
    System.out.println(Main.class.getModule() + ", " + Cid.class.getModule());
  }
}
