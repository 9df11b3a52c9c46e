package dev.wordprint.trials;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.WordCodecs;
import dev.wordprint.files.FileNames;
import dev.wordprint.manifest.Manifest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Publishes the release of a {@link Plan} in a folder, and then makes its change. */
public final class Trial {
  private static final List<String> NAMES =
      List.of(
          "app.jar",
          "read me.txt",
          "lib/core.jar",
          "a/b/c.bin",
          "-x",
          "[1] & $2.zip",
          ".env",
          "caf\u00e9.bin");
  private static final List<String> EXTRAS =
      List.of("extra.txt", ".hidden", "lib/other.jar", "standard input", "-", "app.jar.asc");

  public final Plan plan;

  /** Holds the files, or is the repository. */
  public final Path folder;

  public final Path listing;

  /** The file that the change is about, where it was published. */
  public final Path victim;

  /** What to expect, if the plan has a phrase. */
  public final String phrase;

  /** The scheme of that phrase. */
  public final String scheme;

  /** The coordinates to ask for. */
  public final String release;

  private final SplittableRandom random;
  private final String group;
  private final List<Path> files = new ArrayList<>();

  /** Takes the folder to publish in, which is new or empty. A piped listing goes beside it. */
  public Trial(Plan plan, Path folder) throws IOException {
    this.plan = plan;
    random = new SplittableRandom(~plan.seed());
    this.folder = Files.createDirectories(folder);
    group = "trials.t" + plan.seed();
    String version = plan.change() == Plan.Change.OTHER_VERSION ? "2.0" : "1.0";
    release = group + ":m0:" + version;
    List<String> names = new ArrayList<>(NAMES);
    names.removeIf(name -> plan.way() == Plan.Way.ONE_FILE && name.contains("/"));
    for (int i = 0; i < plan.files(); i++) {
      Path file =
          isRepository()
              ? deployed(i, "1.0", ".jar")
              : FileNames.resolve(folder, names.remove(random.nextInt(names.size())));
      files.add(write(file, noise()));
    }
    if (plan.form() == Plan.Form.MANIFEST_WITH_DIRECTORY) {
      write(folder.resolve("site/index.html"), noise());
    }
    listing = placeOfListing(version);
    Text text = new Text(plan.form(), random.split(), plan.change() == Plan.Change.UNUSUAL_NAME);
    String published = text.of(entries());
    write(listing, text.saved(published));
    Cid cid =
        plan.form().isSums()
            ? UnixFs.of(Profile.UNIXFS_V1_2025).cid(listing)
            : Manifest.read(listing).releaseCid();
    scheme =
        plan.has(Plan.Option.SCHEME) && plan.change() != Plan.Change.SLIP
            ? any(List.of("cid", "bytewords"))
            : "cid";
    phrase = typed(cid);
    victim = files.get(plan.victim());
    changeFiles();
    write(listing, text.saved(changed(text, published)));
  }

  private boolean isRepository() {
    return plan.form() == Plan.Form.REPOSITORY;
  }

  private Path deployed(int module, String version, String ending) {
    return folder.resolve(
        group.replace('.', '/')
            + "/m"
            + module
            + "/"
            + version
            + "/m"
            + module
            + "-"
            + version
            + ending);
  }

  private static Path renamed(Path file, UnaryOperator<String> change) throws IOException {
    return FileNames.resolve(file.getParent(), change.apply(FileNames.nameOf(file)));
  }

  private static Path numbered(Path file) throws IOException {
    return renamed(file, name -> name.replaceFirst("((?<=.)\\.\\w+)?$", " (1)$1"));
  }

  private Path placeOfListing(String version) {
    if (plan.way() == Plan.Way.STREAM) {
      return folder.resolveSibling("piped");
    }
    if (isRepository()) {
      return deployed(0, version, any(List.of(".words", "-all.words")));
    }
    String usual = plan.form().isSums() ? plan.form().name() : "app.words";
    boolean isUnusual =
        plan.way() == Plan.Way.CALLED_A_LIST
            || plan.change() == Plan.Change.UNUSUAL_NAME
            || plan.change() == Plan.Change.POSING_AS_THE_LIST;
    return folder.resolve(isUnusual ? any(List.of("MANIFEST.txt", "list", "index.php")) : usual);
  }

  private List<Text.Listed> entries() throws IOException {
    List<Text.Listed> entries = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      if (file != null) {
        entries.add(
            isRepository()
                ? new Text.Listed(
                    file.getFileName().toString(), group + ":m" + i + ":jar:1.0", file)
                : new Text.Listed(FileNames.relative(folder, file), "", file));
      }
    }
    if (plan.form() == Plan.Form.MANIFEST_WITH_DIRECTORY) {
      entries.add(new Text.Listed("site", "", folder.resolve("site")));
    }
    return entries;
  }

  private String typed(Cid right) throws IOException {
    Cid cid =
        plan.change() == Plan.Change.OTHER_PHRASE
            ? UnixFs.of(any(List.of(Profile.values()))).cid(new ByteArrayInputStream(noise()))
            : right;
    if (plan.change() == Plan.Change.SLIP) {
      List<String> words = new ArrayList<>(CidWords.english().encodeToList(cid));
      words.set(random.nextInt(words.size()), "?");
      return String.join(" ", words);
    }
    return random.nextInt(5) == 0 ? cid.toString() : WordCodecs.named(scheme).encode(cid.toBytes());
  }

  private void changeFiles() throws IOException {
    byte[] right = Files.readAllBytes(victim);
    byte[] wrong = right.clone();
    wrong[random.nextInt(wrong.length)] ^= (byte) (1 << random.nextInt(8));
    Path atRoot = folder.resolve(victim.getFileName());
    switch (plan.change()) {
      case BYTE, ENTRY_FORGED -> write(victim, wrong);
      case LENGTH ->
          write(victim, Arrays.copyOf(right, right.length + any(List.of(-1, 1, -right.length))));
      case NAME -> Files.move(victim, renamed(victim, name -> name + ".part"));
      case MISSING -> Files.delete(victim);
      case ADDED -> write(folder.resolve(any(EXTRAS)), noise());
      case DOWNLOADED_TWICE -> write(numbered(victim), wrong);
      case RENAMED_BY_BROWSER -> Files.move(victim, numbered(victim));
      case DECOY -> {
        write(atRoot, right);
        write(victim, wrong);
      }
      case INTACT_COPY -> write(atRoot, right);
      case CHANGED_COPY -> write(atRoot, wrong);
      case ENTRY_REMOVED -> files.set(plan.victim(), null);
      case RESPELLED, RESPELLED_AND_BYTE -> {
        Files.delete(victim);
        write(
            renamed(
                victim,
                name -> Normalizer.normalize(name.toUpperCase(Locale.ROOT), Normalizer.Form.NFD)),
            plan.change() == Plan.Change.RESPELLED ? right : wrong);
      }
      case HIDDEN_PLANTED ->
          write(folder.resolve(any(List.of("site/.htaccess", "site/.git/config"))), noise());
      default -> changeLists(wrong);
    }
  }

  private void changeLists(byte[] wrong) throws IOException {
    switch (plan.change()) {
      case REPLACED_BY_THE_LIST -> write(victim, Files.readAllBytes(listing));
      case REPLACED_BY_SUMS -> write(victim, Text.line(listing, FileNames.nameOf(listing)));
      case CONTRADICTING_LIST ->
          write(
              folder.resolve("checksums.txt"),
              Text.line(listing, FileNames.relative(folder, victim)));
      case OTHER_LIST, OTHER_LIST_AND_BYTE -> {
        Manifest.builder()
            .add("old.jar", write(folder.resolve("old.jar"), noise()))
            .build()
            .write(folder.resolve("old.words"));
        if (plan.change() == Plan.Change.OTHER_LIST_AND_BYTE) {
          write(victim, wrong);
        }
      }
      default -> {}
    }
  }

  private String changed(Text text, String published) throws IOException {
    return switch (plan.change()) {
      case ENTRY_REMOVED, ENTRY_FORGED -> text.of(entries());
      case COMMENT -> any(Text.COMMENTS) + published;
      case POSING_AS_THE_LIST -> "# <?php echo 'anything'; ?>\n" + published;
      case HEADER ->
          published.replaceFirst(
              "profile: .*\n",
              "$0"
                  + (published.contains("hidden:") || random.nextBoolean()
                      ? "dependencies: reactor test\n"
                      : "hidden: included\n"));
      case PROFILE -> published.replace("unixfs-v1-2025", "unixfs-v0-2015");
      case WORDS -> withOtherWord(published);
      default -> published;
    };
  }

  private static String withOtherWord(String manifest) {
    return Pattern.compile("(?m)(?<=^words: )\\w+")
        .matcher(manifest)
        .replaceFirst(word -> word.group().equals("zoo") ? "zone" : "zoo");
  }

  /** Returns every file of the folder by the name that a browser would give it. */
  public Map<String, Path> chosen() throws IOException {
    Map<String, Path> chosen = new HashMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        chosen.put(
            FileNames.relative(
                plan.way() == Plan.Way.CHOSEN_FILES ? file.getParent() : folder.getParent(), file),
            file);
      }
    }
    return chosen;
  }

  /** Fails unless a route's verdict is the model's. */
  public void judge(boolean passed, String said) {
    assertThat(passed).as("whether it passed: %s%n%s", plan, said).isEqualTo(plan.mustPass());
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private byte[] noise() {
    byte[] bytes = new byte[8 + random.nextInt(200)];
    random.nextBytes(bytes);
    return bytes;
  }

  private static Path write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  /**
   * Returns the seeds of a sample, from -Dwords.firstTrial: so many, five times as many under the
   * profile "full", or as many as -Dwords.trials says.
   */
  public static LongStream seeds(int usual) {
    long first = Long.getLong("words.firstTrial", 0);
    int count = Boolean.getBoolean("words.thorough") ? 5 * usual : usual;
    return LongStream.range(first, first + Integer.getInteger("words.trials", count));
  }
}
