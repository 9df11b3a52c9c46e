package dev.wordprint.maven.release;

import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What to tell the user when a release does not go whole. */
final class Advice {
  private static final String AGAIN =
      "run the whole build again. Do not resume it with -rf: the manifest needs every module";

  static final String NOTHING_WENT =
      "No module was uploaded, since uploads wait for the last module. To finish, mend the cause"
          + " and "
          + AGAIN;

  private Advice() {}

  /**
   * Returns the lines for a release that stopped part of the way.
   *
   * @param arrived by the id of a repository, the files that it has taken
   * @param missing the modules and manifests that have not gone whole
   * @param bundles whether a bundle or a staging repository may have gone too
   */
  static List<String> unfinished(
      Map<String, List<String>> arrived, List<String> missing, boolean bundles) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "The release is not whole, so it has no phrase. Still to upload: "
            + String.join(", ", missing));
    arrived.forEach(
        (repository, files) ->
            lines.add("Uploaded to " + repository + ": " + String.join(", ", files)));
    if (arrived.isEmpty() && !bundles) {
      lines.add("No file has arrived");
    }
    lines.add("To finish, mend the cause and " + AGAIN);
    if (!arrived.isEmpty()) {
      lines.add(
          "If a repository takes no file twice, first delete there what was uploaded, or raise the"
              + " version");
    }
    if (bundles) {
      lines.add(
          "If the server has a deployment or a staging repository from this build, drop that"
              + " first");
    }
    return lines.stream().map(Printable::escape).toList();
  }

  /**
   * Returns the line for a build that has succeeded without uploading all that it was asked to.
   *
   * @param hadUploaders whether Maven planned any goal that uploads
   */
  static String neverWent(List<String> missing, boolean hadUploaders) {
    return "There is no release phrase, since these were not uploaded: "
        + Printable.escape(String.join(", ", missing))
        + ". "
        + (hadUploaders
            ? "See that Maven is online, that the last module neither skips nor switches off the"
                + " goal that uploads, and that no goal writes a manifest after it"
            : "Maven ran no goal that uploads. On Maven 4, give central-publishing-maven-plugin an"
                + " execution of its goal `publish`");
  }

  /** Returns why a part of the reactor is not deployed as a release. */
  static String part(List<String> unbuilt, boolean resumed) {
    return "this build leaves out "
        + Printable.escape(String.join(", ", unbuilt))
        + ", so no manifest would cover what it deploys; deploy the whole reactor, "
        + (resumed
            ? "without resuming, "
            : "declare this part to be the release with -Dwords.subset, ")
        + "or pass -Dwords.skip to deploy it without a manifest";
  }

  /** Returns the line for a build that has failed after its manifest went. */
  static String whole(String manifest, String phraseFile) {
    return manifest
        + " and all that it lists were uploaded before the build failed, so run only the goals that"
        + " are left. The phrase is in "
        + phraseFile;
  }
}
