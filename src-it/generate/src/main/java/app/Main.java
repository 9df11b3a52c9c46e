package app;

/** Prints the words of a generated table. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(SeaBirdsWordlist.table().words());
  }
}
