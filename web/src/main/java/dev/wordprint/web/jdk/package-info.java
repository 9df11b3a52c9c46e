/** What TeaVM's class library lacks, and what the page leaves out. */
@NullMarked
package dev.wordprint.web.jdk;

import org.jspecify.annotations.NullMarked;
