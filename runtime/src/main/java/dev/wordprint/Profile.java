package dev.wordprint;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Names;
import java.util.Arrays;

/** The parameters under which content gets its CID. One file has another CID under each. */
public enum Profile {
  /** IPIP-499's modern profile: CIDv1, raw leaves, 1 MiB chunks, 1,024 links. */
  UNIXFS_V1_2025("unixfs-v1-2025"),
  /** What plain {@code ipfs add} gives: CIDv0, dag-pb leaves, 256 KiB chunks, 174 links. */
  UNIXFS_V0_2015("unixfs-v0-2015"),
  /** What {@code ipfs add --cid-version=1} gives: as of 2015, but CIDv1 and raw leaves. */
  KUBO_CIDV1("kubo-cidv1");

  private final String id;

  Profile(String id) {
    this.id = id;
  }

  /**
   * {@return the profile whose {@link #toString} is the name}
   *
   * @param name its name
   * @throws IllegalArgumentException if there is none
   */
  public static Profile named(String name) {
    for (Profile profile : values()) {
      if (profile.id.equalsIgnoreCase(name)) {
        return profile;
      }
    }
    throw new BadInputException(
        Names.unknown(name, "a profile", Arrays.stream(values()).map(Profile::toString).toList()));
  }

  /** {@return the name that manifests and options use, such as {@code unixfs-v1-2025}} */
  @Override
  public String toString() {
    return id;
  }
}
