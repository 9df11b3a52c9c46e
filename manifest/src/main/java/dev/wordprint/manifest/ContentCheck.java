package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.unixfs.TreeLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a phrase against a file or a directory, under each profile that could have given it. */
record ContentCheck(ExpectedPhrase phrase, Content content) {
  PhraseMatch run() throws IOException {
    Cid cid = phrase.reading();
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
    PhraseMatch best = null;
    for (Profile profile : profiles(cid)) {
      Cid actual = content.cid(profile);
      PhraseMatch match = phrase.compare(actual, thing);
      if (match.matches() && isBlockItself(actual)) {
        return PhraseMatch.of(
            PhraseMatch.Verdict.UNCHECKABLE,
            "has only a digest, and this file is the dag-pb block with that digest, not the content"
                + " that the block stands for; if the block was meant, compare a phrase of the"
                + " scheme cid");
      }
      if (match.verdict().compareTo(PhraseMatch.Verdict.SLIP) <= 0) {
        return saying(match, " under " + profile);
      }
      best = best == null || match.verdict().compareTo(best.verdict()) < 0 ? match : best;
    }
    boolean otherSettings = cid != null && cid.codec() == CidHeader.DAG_PB;
    return requireNonNull(best)
        .adding(otherSettings ? ", or was made with settings that no profile has" : "");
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
   */
  private boolean isBlockItself(Cid actual) throws IOException {
    return actual.codec() == CidHeader.RAW
        && phrase.isDigestOnly()
        && DagNode.isOne(ByteBuffer.wrap(content.bytes()));
  }

  private static PhraseMatch saying(PhraseMatch match, String how) {
    return match.matches() ? match.adding(how) : match;
  }
}
