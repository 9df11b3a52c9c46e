package dev.wordprint.manifest.fetch;

import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Who hears how a fetch is going, on any thread.
 *
 * @param total told of all the bytes that there will be, as far as is known
 * @param received told of bytes that have come
 * @param present told of bytes that count as done without having come, or no longer count
 */
public record Observer(
    Consumer<String> warnings, LongConsumer total, LongConsumer received, LongConsumer present) {
  static final Observer NOBODY = new Observer(message -> {}, bytes -> {}, bytes -> {}, bytes -> {});
}
