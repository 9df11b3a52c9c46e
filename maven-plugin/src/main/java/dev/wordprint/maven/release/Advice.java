package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What to tell the user when a release does not go whole. */
final class Advice {
  private static final String AGAIN =
      "run the whole build again, with `clean`. Do not resume it with -rf: the manifest needs every"
          + " module";

  static final String NOTHING_WENT =
      "No module was uploaded, since uploads wait for the last module. To finish, mend the cause"
          + " and "
          + AGAIN;

  private Advice() {}

  /**
   * Returns the lines for a release that stopped part of the way.
   *
   * @param arrived by repository, what it has taken
   * @param missing the modules and manifests that have not gone whole
   * @param bundles whether a bundle or a staging repository may have gone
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
                + " goal that uploads, that deployAtEnd is heard by every module, and that no"
                + " goal writes a manifest after the upload"
            : "Maven ran no goal that uploads. On Maven 4, give central-publishing-maven-plugin an"
                + " execution of its goal `publish`, or nexus-staging-maven-plugin one of"
                + " `deploy`, and skip the deploy plugin");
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

  static String otherFiles(Step step) {
    return "deploy:deploy-file in "
        + step.artifactId()
        + " uploads files that the manifest may not list; attach them to the module instead";
  }

  static String replaced(List<String> coordinates) {
    return "a repository now has other bytes than the manifest lists as "
        + Printable.escape(String.join(", ", coordinates))
        + ", as after a deploy:deploy-file with a module's coordinates. Make that file the module's"
        + " own artifact or POM, or deploy without a manifest, with -Dwords.skip";
  }

  static String namesakes(String repository, List<String> coordinates) {
    return Printable.escape(
            repository
                + " has taken other bytes than the manifest lists as "
                + String.join(", ", coordinates))
        + ". If that is a repository of the release under another address, the release will not"
        + " verify";
  }

  /** Returns the line for a manifest that went to a repository without some of its files. */
  static String partial(String manifest, String repository, List<String> coordinates) {
    return manifest
        + " also lists "
        + Printable.escape(String.join(", ", coordinates) + ", which did not go to " + repository)
        + ". Whoever checks that repository alone needs --skip-missing";
  }

  static String strays(List<String> names) {
    return "These were uploaded too, and the phrase does not cover them: "
        + Printable.escape(String.join(", ", names))
        + ". If an earlier build had staged them, delete them from the repository, and use `clean`"
        + " from now on. If one only ends as a signature or a manifest does, give it another type";
  }

  static String mayIgnore(Step step) {
    return step.name()
        + " may keep earlier files in place of those that the manifest lists; switch off"
        + " ignorePublishedComponents";
  }

  static String ignored(Step step) {
    return "Central has "
        + step.artifactId()
        + " already, so ignorePublishedComponents leaves it out, and the manifest would list files"
        + " that are not published. Name it in excludeArtifacts, or raise its version";
  }

  static String skipped(String manifest) {
    return manifest
        + " was not deployed, nor any file that it lists: their uploads are skipped, or are by a"
        + " plugin that Wordprint does not know";
  }

  static String keptAtHome(Step step) {
    return "The release is not published yet: "
        + step.name()
        + " was told to keep it on this machine";
  }

  /** Returns the line for a manifest that went in a bundle without some of its modules. */
  static String split(String manifest, List<String> elsewhere) {
    return manifest
        + " also lists "
        + String.join(", ", elsewhere)
        + ", which the bundle does not hold. Whoever checks the bundle's files alone needs"
        + " --skip-missing";
  }
}
