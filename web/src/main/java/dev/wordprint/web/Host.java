package dev.wordprint.web;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.typedarrays.Int8Array;

/** What worker.js provides. */
final class Host {
  /** A question from the page. */
  interface Request extends JSObject {
    @JSProperty
    String getKind();

    @JSProperty
    String getText();

    @JSProperty
    String getLanguage();

    /** Returns the words that were said again, by their places from 0; empty where none was. */
    @JSProperty
    String[] getAnswers();

    @JSProperty
    boolean isSkipMissing();

    /** Tells whether the page lets the user ask for that. */
    @JSProperty
    boolean isMaySkip();

    @JSProperty
    JSArray<Picked> getFiles();
  }

  /** A file that the user has chosen. */
  interface Picked extends JSObject {
    /** Returns its name, after those of the chosen folders that it is in. */
    @JSProperty
    String getPath();

    @JSProperty
    double getSize();
  }

  /**
   * One pass over a file. A step gives null if the file cannot be read, or is found not to have the
   * size that it was chosen with. Only the step that takes the last byte finds that it has grown;
   * an empty file needs a step of no bytes.
   */
  interface Reading extends JSObject {
    /** Gives the next bytes. */
    JSPromise<@Nullable Int8Array> read(int length);

    /** Gives the SHA-256 of each of the next chunks, between the bytes that wrap it. */
    JSPromise<@Nullable Int8Array> hash(int count, int chunk, Int8Array before, Int8Array after);

    /** Lets go of a file that is not read to its end. */
    void close();
  }

  private Host() {}

  @JSBody(script = "return nextRequest();")
  static native JSPromise<Request> next();

  @JSBody(params = "json", script = "postMessage({answer: JSON.parse(json)});")
  static native void answer(String json);

  @JSBody(script = "return Boolean(self.crypto && crypto.subtle);")
  static native boolean hasWebCrypto();

  @JSBody(params = "picked", script = "return startReading(picked);")
  static native Reading startReading(Picked picked);
}
