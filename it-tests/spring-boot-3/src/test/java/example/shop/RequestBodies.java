package example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** What the shop answers, whether it runs in the test's JVM or from its jar. */
abstract class RequestBodies {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private static final String XML =
      """
      <book xmlns="urn:example:books" itemId="NV-0001">
        <name>Good Omens</name>
        <ISBN>9780060853983</ISBN>
        <price>7.99</price>
        <authors><authorName>Terry Pratchett</authorName><authorName>Neil Gaiman</authorName></authors>
        <promotion><Discount>10</Discount></promotion>
        <bookCategory>novel</bookCategory>
      </book>
      """;

  private static final String JSON =
      """
      {"itemId": "NV-0001", "name": "Good Omens", "isbn": 9780060853983, "price": 7.99,
       "authors": {"authorName": ["Terry Pratchett", "Neil Gaiman"]},
       "promotion": {"discount": 10}, "bookCategory": "NOVEL"}
      """;

  private static final String[] FAULTS = {
    "authors.authorName[1]: must not be empty",
    "itemId: must match the pattern [A-Z]{2}-\\d{4}",
    "price: must have at most 2 decimal places",
    "promotion: must have exactly one of discount, none (has both)"
  };

  private static final String SECOND_ISBN =
      "book[1]: must have a unique ISBN (9780060853983 is already used)";

  abstract int port();

  @Test
  void validBodiesAreAccepted() throws Exception {
    assertThat(post("/books", XML, "en").statusCode()).isEqualTo(201);
    assertThat(post("/books", JSON, "en").statusCode()).isEqualTo(201);
    assertThat(post("/shelves/count", "<shelf label='A'><shelf label='B'/></shelf>", "en").body())
        .isEqualTo("2");
  }

  @Test
  void faultsOfAnXmlBodyAreNamedByField() throws Exception {
    assertRefused(
        "/books", spoil(XML).replace("</Discount>", "</Discount><None>yes</None>"), FAULTS);
  }

  @Test
  void faultsOfAJsonBodyAreNamedByField() throws Exception {
    assertRefused("/books", spoil(JSON).replace("10}", "10, \"none\": \"yes\"}"), FAULTS);
  }

  @Test
  void anIsbnIsUniqueInAnXmlDelivery() throws Exception {
    assertRefused(
        "/deliveries",
        "<bookstore xmlns='urn:example:books'>" + XML + XML + "</bookstore>",
        SECOND_ISBN);
  }

  @Test
  void anIsbnIsUniqueInAJsonDelivery() throws Exception {
    assertRefused("/deliveries", "{\"book\": [" + JSON + ", " + JSON + "]}", SECOND_ISBN);
  }

  @Test
  void missingPartsAreNamed() throws Exception {
    assertRefused(
        "/deliveries",
        "{\"book\": [{\"itemId\": \"NV-0001\", \"authors\": {}, \"promotion\": {}}]}",
        "book[0].authors.authorName: must have at least one entry",
        "book[0].bookCategory: is required",
        "book[0].isbn: is required",
        "book[0].name: is required",
        "book[0].price: is required",
        "book[0].promotion: must have exactly one of discount, none (has none)");
  }

  @Test
  void aTypeThatTheCatalogFindsIsChecked() throws Exception {
    assertRefused(
        "/shelves/count",
        "<shelf label='A'><shelf label=''/></shelf>",
        "shelves[0].label: must not be empty");
  }

  @Test
  void messagesFollowTheLanguageOfTheRequest() throws Exception {
    String body = JSON.replace("9780060853983", "12345");
    assertRefused("/books", body, "isbn: ISBN must be 13 digits that start with 978 or 979");
    assertThat(post("/books", body, "de").body())
        .isEqualTo("isbn: ISBN muss aus 13 Ziffern bestehen und mit 978 oder 979 beginnen");
  }

  private static String spoil(String book) {
    return book.replace("Neil Gaiman", "").replace("7.99", "7.999").replace("NV-0001", "1");
  }

  private void assertRefused(String path, String body, String... faults) throws Exception {
    HttpResponse<String> response = post(path, body, "en");
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.body().lines()).containsExactly(faults);
  }

  private HttpResponse<String> post(String path, String body, String language)
      throws IOException, InterruptedException {
    return CLIENT.send(
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path))
            .timeout(Duration.ofMinutes(1))
            .header("Content-Type", body.startsWith("<") ? "application/xml" : "application/json")
            .header("Accept-Language", language)
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
