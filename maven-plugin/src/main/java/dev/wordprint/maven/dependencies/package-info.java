/** Internal: what a build resolves. */
@NullMarked
package dev.wordprint.maven.dependencies;

import org.jspecify.annotations.NullMarked;
