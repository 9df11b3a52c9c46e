package dev.wordprint.manifest.check;

import java.io.IOException;

/** What the caller wants checked. Each kind finds its listing and its place, and judges nothing. */
public interface Subject {
  Evidence examine(Request request) throws IOException;
}
