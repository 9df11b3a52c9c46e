/** Internal: the binary and text forms of a CID. */
@NullMarked
package dev.wordprint.cid;

import org.jspecify.annotations.NullMarked;
