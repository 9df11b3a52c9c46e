package dev.wordprint.manifest.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.car.CarReader;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.manifest.http.Http;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An IPFS gateway, which is asked for raw blocks as the Trustless Gateway Specification has it. */
public record Gateway(URI base, Http http) implements BlockSource {
  /**
   * Returns the gateway that is set up as for curl (IPIP-280): by a variable, or by a local node's
   * file.
   */
  public static Optional<String> configured(Map<String, String> environment) throws IOException {
    String named = environment.getOrDefault("IPFS_GATEWAY", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home", ""));
    Path file =
        GivenPaths.of(environment.getOrDefault("IPFS_PATH", home + "/.ipfs")).resolve("gateway");
    if (named.isBlank() && Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        named = new String(in.readNBytes(4096), UTF_8).lines().findFirst().orElse("");
      }
    }
    return Optional.of(named.strip())
        .filter(text -> !text.isEmpty())
        .map(text -> text.contains("://") ? text : "http://" + text);
  }

  @Override
  public String name() {
    return Http.shown(base.toString());
  }

  @Override
  public @Nullable ByteBuffer block(Cid cid) throws IOException {
    String path =
        base.getRawPath().replaceFirst("(/ipfs)?/*$", "") + "/ipfs/" + cid + "?format=raw";
    URI address = base.resolve(path + (base.getRawQuery() == null ? "" : "&" + base.getRawQuery()));
    byte[] block =
        http.get(
                address,
                "application/vnd.ipld.raw",
                body -> body.readNBytes(CarReader.MAX_BLOCK + 1))
            .orElse(null);
    if (block != null && block.length > CarReader.MAX_BLOCK) {
      throw new IOException("it sent more than the limit of 2 MiB for one block");
    }
    return block == null ? null : ByteBuffer.wrap(block);
  }
}
