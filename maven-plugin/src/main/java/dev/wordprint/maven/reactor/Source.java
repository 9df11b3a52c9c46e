package dev.wordprint.maven.reactor;

import java.nio.file.Path;

/**
 * A file or directory that a manifest lists.
 *
 * @param artifact Maven coordinates, or empty
 */
public record Source(String name, String artifact, Path path) {}
