package dev.wordprint.manifest.check;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.manifest.Content;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Content on a file system. */
public record LocalContent(Path path, UnixFs hashing) implements Content {
  @Override
  public boolean isDirectory() throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class).isDirectory();
  }

  @Override
  public long size() throws IOException {
    return Files.size(path);
  }

  @Override
  public Cid cid(Profile profile) throws IOException {
    return hashing.withProfile(profile).cid(path);
  }

  @Override
  public Cid rawCid() throws IOException {
    return hashing.rawCid(path);
  }

  @Override
  public byte[] bytes() throws IOException {
    return Files.readAllBytes(path);
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }
}
