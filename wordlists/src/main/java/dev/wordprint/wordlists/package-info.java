/** Word lists: the lookup table, the annotation that compiles one, and a quality report. */
@NullMarked
package dev.wordprint.wordlists;

import org.jspecify.annotations.NullMarked;
