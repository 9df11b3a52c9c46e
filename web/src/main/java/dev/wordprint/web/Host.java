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

    @JSProperty
    boolean isSkipMissing();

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

  private Host() {}

  @JSBody(script = "return nextRequest();")
  static native JSPromise<Request> next();

  @JSBody(params = "json", script = "postMessage({answer: JSON.parse(json)});")
  static native void answer(String json);

  @JSBody(script = "return Boolean(self.crypto && crypto.subtle);")
  static native boolean hasWebCrypto();

  /** Gives some of a file's bytes, or null if it cannot be read. */
  @JSBody(
      params = {"picked", "start", "end"},
      script = "return readBytes(picked, start, end);")
  static native JSPromise<@Nullable Int8Array> read(Picked picked, double start, double end);

  /** Gives the SHA-256 of each chunk in a range, between the bytes that wrap it, or null. */
  @JSBody(
      params = {"picked", "start", "end", "chunk", "before", "after"},
      script = "return hashChunks(picked, start, end, chunk, before, after);")
  static native JSPromise<@Nullable Int8Array> hash(
      Picked picked, double start, double end, int chunk, Int8Array before, Int8Array after);
}
