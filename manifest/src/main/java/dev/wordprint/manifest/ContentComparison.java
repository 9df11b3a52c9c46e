package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.unixfs.TreeLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a phrase against a file or a directory, under each profile that could have given it. */
record ContentComparison(ExpectedPhrase phrase, Content content) {
  /** Takes what the phrase spells, if anything. */
  PhraseMatch ofPhrase(@Nullable Cid cid) throws IOException {
    String thing = content.isDirectory() ? "directory" : "file";
    if (cid != null && !isCheckable(cid)) {
      return PhraseMatch.of(
          PhraseMatch.Verdict.UNCHECKABLE,
          "spells "
              + cid
              + ", which no profile gives to a "
              + thing
              + "; check what it is the phrase of");
    }
    if (cid != null && cid.codec() == CidHeader.RAW && !content.isDirectory()) {
      boolean oneChunk = content.size() <= TreeLayout.of(Profile.UNIXFS_V1_2025).chunkSize();
      return saying(
          phrase.compare(content.rawCid(), thing),
          oneChunk ? " under " + Profile.UNIXFS_V1_2025 : " as its plain SHA-256");
    }
    PhraseMatch match = null;
    for (Profile profile : profiles(cid)) {
      Cid actual = content.cid(profile);
      match = phrase.compare(actual, thing);
      if (match.matches() && isBlockItself(actual)) {
        return PhraseMatch.of(
            PhraseMatch.Verdict.UNCHECKABLE,
            "has only a digest, and this file is the dag-pb block with that digest, not the content"
                + " that the block stands for; if the block was meant, compare a phrase of the"
                + " scheme cid");
      }
      if (match.isClose()) {
        return saying(match, " under " + profile);
      }
    }
    boolean otherSettings = cid != null && cid.codec() == CidHeader.DAG_PB;
    return requireNonNull(match)
        .adding(otherSettings ? ", or was made with settings that no profile has" : "");
  }

  PhraseMatch ofChecksum(Cid sum) throws IOException {
    if (content.isDirectory()) {
      return PhraseMatch.of(
          PhraseMatch.Verdict.UNCHECKABLE, "can only be that of a file; name the file");
    }
    byte[] digest = Digests.of(content, sum);
    return Arrays.equals(digest, sum.digest())
        ? PhraseMatch.of(PhraseMatch.Verdict.MATCHES, "matches as its " + Digests.hashOf(sum))
        : PhraseMatch.of(
            PhraseMatch.Verdict.DIFFERENT,
            "is that of a different file; this one's "
                + Digests.hashOf(sum)
                + " is "
                + HexFormat.of().formatHex(digest));
  }

  private static boolean isCheckable(Cid cid) {
    return cid.multihashCode() == CidHeader.SHA2_256
        && cid.digest().length == 32
        && (cid.codec() == CidHeader.RAW || cid.codec() == CidHeader.DAG_PB);
  }

  /** The likeliest first: either version of a dag-pb CID may have been converted from the other. */
  private static List<Profile> profiles(@Nullable Cid cid) {
    return cid != null && cid.version() == 0
        ? List.of(Profile.UNIXFS_V0_2015, Profile.KUBO_CIDV1, Profile.UNIXFS_V1_2025)
        : List.of(Profile.UNIXFS_V1_2025, Profile.KUBO_CIDV1, Profile.UNIXFS_V0_2015);
  }

  /**
   * A file that holds a node's bytes has, as a raw block, the digest of what that node stands for.
   * Only a phrase that keeps no more than a digest matches a raw block here.
   */
  private boolean isBlockItself(Cid actual) throws IOException {
    return actual.codec() == CidHeader.RAW && DagNode.isOne(ByteBuffer.wrap(content.bytes()));
  }

  private static PhraseMatch saying(PhraseMatch match, String how) {
    return match.matches() ? match.adding(how) : match;
  }
}
