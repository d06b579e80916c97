package example.server;

import static java.util.stream.Collectors.toMap;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** The book form, as a person sees it: inputs and messages go by their labels. */
final class BookPage {
  private final ChromeDriver browser;

  BookPage(ChromeDriver browser, URI address) {
    this.browser = browser;
    browser.get(address.toString());
  }

  BookPage type(String label, String text) {
    WebElement input = input(label);
    input.clear();
    input.sendKeys(text);
    return this;
  }

  BookPage select(String label, String option) {
    input(label).findElement(By.xpath("option[.='" + option + "']")).click();
    return this;
  }

  String text(String label) {
    return input(label).getDomProperty("value");
  }

  private WebElement input(String label) {
    return browser.findElement(By.xpath("//*[@id=//label[.='" + label + "']/@for]"));
  }

  /** Submits, and waits until the answer has replaced the page. */
  BookPage save() {
    browser.executeScript("document.body.className = 'submitted'");
    browser.findElement(By.id("book:save")).click();
    browser.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
    browser.findElement(By.cssSelector("body:not(.submitted) input[type=submit]"));
    browser.manage().timeouts().implicitlyWait(Duration.ZERO);
    return this;
  }

  /** Each message, by the label or heading of the row that it is in. */
  Map<String, String> messages() {
    return browser.findElements(By.className("message")).stream()
        .collect(
            toMap(
                message -> message.findElement(By.xpath("../*[1]")).getText(),
                WebElement::getText));
  }

  List<String> confirmations() {
    return browser.findElements(By.cssSelector(".saved li")).stream()
        .map(WebElement::getText)
        .toList();
  }
}
