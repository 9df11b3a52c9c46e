package dev.wordprint;

/** Nexus 2's staging, for one repository, which takes no file once it is closed. */
final class Staging {
  static final String API = "/service/local/";
  static final String UPLOADS = API + "staging/deployByRepositoryId/one";

  private static final String PROFILE = "<id>p</id><name>p</name><mode>BOTH</mode>";

  volatile boolean isClosed;

  /** Answers a request to the API. */
  String answer(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    isClosed = !name.equals("start") && (isClosed || name.matches("close|finish"));
    return switch (name) {
      case "status" ->
          "<status><data><version>2.14.20-02</version><apiVersion>2.14.20-02</apiVersion><editionShort>PRO</editionShort></data></status>";
      case "profile_evaluate" ->
          "<stagingProfiles><data><stagingProfile>"
              + PROFILE
              + "</stagingProfile></data></stagingProfiles>";
      case "p" -> "<profileResponse><data>" + PROFILE + "</data></profileResponse>";
      case "start" ->
          "<promoteResponse><data><stagedRepositoryId>one</stagedRepositoryId></data></promoteResponse>";
      case "one" ->
          "<stagingProfileRepository><profileId>p</profileId><repositoryId>one</repositoryId><type>%s</type></stagingProfileRepository>"
              .formatted(isClosed ? "closed" : "open");
      default -> "<list/>";
    };
  }
}
