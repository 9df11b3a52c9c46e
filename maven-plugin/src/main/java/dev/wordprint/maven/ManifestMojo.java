package dev.wordprint.maven;

import dev.wordprint.maven.release.ClassifierFilter;
import dev.wordprint.maven.release.Extras;
import dev.wordprint.maven.release.ManifestRequest;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters of the two goals that write a manifest. */
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
abstract class ManifestMojo extends WordsMojo {
  /**
   * More files, folders and globs to list, separated by commas. Where nothing is built, they get a
   * manifest of their own. The property words.files adds more.
   */
  @Parameter List<String> files = List.of();

  /**
   * CIDs, or digests such as sha256:HEX, to list like the files. The property words.cids adds more.
   */
  @Parameter List<String> cids = List.of();

  /** More files to list, each set with a folder and optional includes and excludes. */
  @Parameter List<FileSet> fileSets = List.of();

  /**
   * Patterns of the classifiers to list if nothing is uploaded; by default all. The main artifact
   * and the POM stay.
   */
  @Parameter(property = "words.includeClassifiers")
  List<String> includeClassifiers = List.of();

  /** Patterns of the classifiers to leave out if nothing is uploaded. */
  @Parameter(property = "words.excludeClassifiers")
  List<String> excludeClassifiers = List.of();

  /** The scheme in which CIDs are spelled. */
  @Parameter(property = "words.scheme", defaultValue = "cid")
  String scheme;

  /** A bundled word list's name or a word list file; by default the scheme's usual word list. */
  @Parameter(property = "words.wordlist")
  @Nullable String wordlist;

  /** The UnixFS profile: unixfs-v1-2025, unixfs-v0-2015 or kubo-cidv1. */
  @Parameter(property = "words.profile", defaultValue = "unixfs-v1-2025")
  String profile;

  /**
   * Whether hidden files, whose names start with a dot, go into the manifest. It must be set if a
   * listed folder holds one, or a wildcard matches one.
   */
  @Parameter(property = "words.hidden")
  @Nullable String hidden;

  /** Whether each file of a listed folder gets an entry of its own. */
  @Parameter(property = "words.recursive", defaultValue = "false")
  boolean recursive;

  /**
   * What to write beside the manifest: any of json, markdown, sha256sum and car, separated by
   * commas.
   */
  @Parameter(property = "words.formats")
  List<String> formats = List.of();

  /** The manifest's path; by default in the build folder, named after the final name. */
  @Parameter(property = "words.output")
  @Nullable String output;

  /** Whether to attach the manifest, so that it is signed, installed and deployed. */
  @Parameter(property = "words.attach", defaultValue = "true")
  boolean attach;

  /** How many threads hash; 0 for one on each core. */
  @Parameter(property = "words.threads", defaultValue = "0")
  int threads;

  /** Whether to attach the CAR too, if the formats include it. It is as large as the release. */
  @Parameter(property = "words.attachCar", defaultValue = "false")
  boolean attachCar;

  /** Whether the modules that -pl, -N or the folder selects are meant to be the whole release. */
  @Parameter(property = "words.subset", defaultValue = "false")
  boolean subset;

  /** Whether to write no manifest. */
  @Parameter(property = "words.skip", defaultValue = "false")
  boolean skip;

  @Override
  boolean isSkipped() {
    return skip;
  }

  /** Tells whether the goal writes only the manifest of all modules. */
  abstract boolean isAggregate();

  ManifestRequest request() {
    return new ManifestRequest(
        invocation(),
        Extras.ofPom(
            workspace(),
            given(files),
            given(cids),
            fileSets.stream().map(FileSet::selection).toList()),
        new ClassifierFilter(given(includeClassifiers), given(excludeClassifiers)),
        scheme,
        wordlist,
        profile,
        ManifestRequest.hidden(hidden),
        recursive,
        given(formats),
        output,
        attach,
        attachCar,
        subset,
        threads,
        isAggregate());
  }
}
