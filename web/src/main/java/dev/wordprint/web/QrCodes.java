package dev.wordprint.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.wordlists.text.Json;
import io.nayuki.qrcodegen.QrCode;
import io.nayuki.qrcodegen.QrSegment;
import java.util.List;

/** Draws a text as a QR code. */
final class QrCodes {
  /** The light border that ISO/IEC 18004 asks for, in modules. */
  private static final int MARGIN = 4;

  private static final int ECI_UTF_8 = 26;

  private QrCodes() {}

  /** Returns the side of the square in modules, and an SVG path of the dark ones. */
  static Json of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    QrSegment data = QrSegment.makeBytes(bytes);
    // A scanner guesses the charset unless it is told, but not every one can be told.
    List<QrSegment> segments =
        bytes.length == text.length() ? List.of(data) : List.of(QrSegment.makeEci(ECI_UTF_8), data);
    QrCode code = QrCode.encodeSegments(segments, QrCode.Ecc.MEDIUM);
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < code.size; y++) {
      for (int x = 0; x < code.size; x++) {
        if (code.getModule(x, y)) {
          path.append('M').append(MARGIN + x).append(' ').append(MARGIN + y).append("h1v1h-1z");
        }
      }
    }
    return new Json().with("side", code.size + 2 * MARGIN).with("path", path.toString());
  }
}
