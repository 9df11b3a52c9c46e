package dev.wordprint.manifest.fetch;

import dev.wordprint.manifest.text.Listing;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a fetch has brought.
 *
 * @param manifest null unless the CID was that of a release
 * @param kept the number of files that were right already
 */
public record Delivery(@Nullable Listing manifest, Path path, long written, long kept) {}
