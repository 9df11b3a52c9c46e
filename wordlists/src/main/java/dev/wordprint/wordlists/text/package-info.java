/** Internal: decoding, comparing and quoting people's text. */
@NullMarked
package dev.wordprint.wordlists.text;

import org.jspecify.annotations.NullMarked;
