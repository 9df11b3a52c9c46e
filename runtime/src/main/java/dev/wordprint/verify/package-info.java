/** Internal: checking files and phrases against a manifest. */
@NullMarked
package dev.wordprint.verify;

import org.jspecify.annotations.NullMarked;
