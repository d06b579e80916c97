package example.server;

import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.net.CookieManager;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.Pattern;

/** Talks to the deployed application over HTTP. */
final class BookClient {
  static final String VALID_BOOK =
      """
      <book xmlns="urn:example:books" itemId="NV-0001">
        <name>Emma</name>
        <ISBN>9780141439587</ISBN>
        <price>7.99</price>
        <authors><authorName>Jane Austen</authorName></authors>
        <promotion><Discount>10</Discount></promotion>
        <bookCategory>novel</bookCategory>
      </book>
      """;

  /** Breaks two rules of the schema, the shop's limit on the price and the length of a column. */
  static final String INVALID_BOOK =
      VALID_BOOK
          .replace("NV-0001", "1")
          .replace(">10<", ">100<")
          .replace("7.99", "501")
          .replace("Emma", "x".repeat(41));

  static final List<String> PROBLEMS =
      List.of(
          "itemId: must match the pattern [A-Z]{2}-\\d{4}",
          "name: must be at most 40 characters long",
          "price: must not be over 500 in this shop",
          "promotion.discount: must be less than 100");

  private static final Pattern VIEW_STATE = Pattern.compile("ViewState:0\" value=\"([^\"]+)");

  private final BookServer server;
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  BookClient(BookServer server) {
    this.server = server;
  }

  HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return http.send(
        HttpRequest.newBuilder(server.uri(path)).build(), HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> post(String path, String xml) throws IOException, InterruptedException {
    return post(path, "application/xml", xml);
  }

  /** Returns the page that answers a form with a blank title. */
  String submitBlankTitle() throws IOException, InterruptedException {
    String state = VIEW_STATE.matcher(get("").body()).results().findFirst().orElseThrow().group(1);
    String fields =
        "book=book&book:name=&jakarta.faces.ViewState=" + URLEncoder.encode(state, UTF_8);
    return post("book.xhtml", "application/x-www-form-urlencoded", fields).body();
  }

  private HttpResponse<String> post(String path, String type, String body)
      throws IOException, InterruptedException {
    return http.send(
        HttpRequest.newBuilder(server.uri(path))
            .header("Content-Type", type)
            .POST(ofString(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  static List<String> problems(HttpResponse<String> response) {
    try (JsonReader json = Json.createReader(new StringReader(response.body()))) {
      return json.readArray().getValuesAs(JsonObject.class).stream()
          .map(each -> each.getString("path") + ": " + each.getString("message"))
          .toList();
    }
  }
}
