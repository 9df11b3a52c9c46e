package dev.wordprint.manifest.check;

import dev.wordprint.Profile;
import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Has the caller's content hash itself, one after another. */
record SuppliedHasher(Profile profile) implements Hasher<Content> {
  @Override
  public List<Result> run(List<Job<Content>> jobs) {
    List<Result> results = new ArrayList<>();
    for (Job<Content> job : jobs) {
      try {
        results.add(check(job.item(), job.file()));
      } catch (IOException e) {
        results.add(
            new Result(
                Finding.Status.UNREADABLE, Printable.escape(String.valueOf(e.getMessage()))));
      }
    }
    return results;
  }

  private Result check(Item item, Content content) throws IOException {
    if (!item.isChecksum() || content.isDirectory()) {
      return Result.of(item, content.isDirectory(), content.size(), content.cid(profile));
    }
    return Result.ofDigest(item, Digests.of(content, item.cid()));
  }
}
