/** Internal: the annotation processor, and the generator that it shares with the Maven plugin. */
@NullMarked
package dev.wordprint.processor;

import org.jspecify.annotations.NullMarked;
