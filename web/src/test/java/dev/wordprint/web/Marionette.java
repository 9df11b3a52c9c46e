package dev.wordprint.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.remote.Command;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.DriverCommand;
import org.openqa.selenium.remote.Response;
import org.openqa.selenium.remote.SessionId;

/**
 * Carries Selenium's commands to Firefox in Firefox's own protocol, since Debian 12 has no
 * geckodriver. A message is its length in bytes, a colon, and JSON: [0, id, command, parameters],
 * or in answer [1, id, error, result].
 */
final class Marionette implements CommandExecutor {
  private static final Json JSON = new Json();
  private static final Map<String, String> COMMANDS =
      Map.of(
          DriverCommand.GET, "WebDriver:Navigate",
          DriverCommand.FIND_ELEMENT, "WebDriver:FindElement",
          DriverCommand.GET_ELEMENT_TEXT, "WebDriver:GetElementText",
          DriverCommand.EXECUTE_SCRIPT, "WebDriver:ExecuteScript",
          DriverCommand.EXECUTE_ASYNC_SCRIPT, "WebDriver:ExecuteAsyncScript");

  private final Firefox firefox;
  private final Socket socket;
  private final InputStream input;
  private final Map<?, ?> session;
  private int sent;

  Marionette(Firefox firefox) throws IOException, InterruptedException {
    this.firefox = firefox;
    try {
      socket = firefox.connect();
      socket.setSoTimeout(180_000);
      input = new BufferedInputStream(socket.getInputStream());
      receive(); // Firefox speaks first, to name its protocol.
      session = call("WebDriver:NewSession", Map.of());
    } catch (IOException | InterruptedException | RuntimeException e) {
      firefox.kill();
      throw e;
    }
  }

  @Override
  public Response execute(Command command) throws IOException {
    Response response = new Response(new SessionId(String.valueOf(session.get("sessionId"))));
    response.setState("success");
    response.setValue(value(command.getName(), command.getParameters()));
    return response;
  }

  private @Nullable Object value(String name, Map<String, ?> parameters) throws IOException {
    return switch (name) {
      case DriverCommand.NEW_SESSION -> session.get("capabilities");
      case DriverCommand.QUIT -> quit();
      case DriverCommand.SEND_KEYS_TO_ELEMENT -> {
        String text = String.join("", (CharSequence[]) parameters.get("value"));
        yield call("WebDriver:ElementSendKeys", Map.of("id", parameters.get("id"), "text", text))
            .get("value");
      }
      default -> {
        if (!COMMANDS.containsKey(name)) {
          throw new UnsupportedOperationException("add " + name + " to Marionette.COMMANDS");
        }
        yield call(COMMANDS.get(name), parameters).get("value");
      }
    };
  }

  private Map<?, ?> quit() throws IOException {
    try (socket) {
      Map<?, ?> result = call("Marionette:Quit", Map.of("flags", List.of("eForceQuit")));
      firefox.awaitExit();
      return result;
    } finally {
      firefox.kill();
    }
  }

  private Map<?, ?> call(String name, Map<String, ?> parameters) throws IOException {
    String message = JSON.toJson(List.of(0, ++sent, name, parameters));
    socket
        .getOutputStream()
        .write((message.getBytes(UTF_8).length + ":" + message).getBytes(UTF_8));
    List<?> answer = JSON.toType(receive(), List.class);
    if (answer.get(2) != null) {
      throw new WebDriverException(name + ": " + answer.get(2));
    }
    return (Map<?, ?>) answer.get(3);
  }

  private String receive() throws IOException {
    int length = 0;
    for (int digit = input.read(); digit != ':'; digit = input.read()) {
      if (digit < 0) {
        throw new EOFException("Firefox closed the connection");
      }
      length = length * 10 + digit - '0';
    }
    return new String(input.readNBytes(length), UTF_8);
  }
}
