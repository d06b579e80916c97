package example.demo;

import example.books.Book;
import example.books.Books;
import example.books.Bookstore;
import example.books.ObjectFactory;
import io.github.xsdbridge.XsdConstraints;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** Validates a sound bookstore, then a few broken books. */
final class BookstoreTour {
  private BookstoreTour() {}

  static void show(boolean report, PrintStream out) {
    XsdConstraints constraints =
        XsdConstraints.builder()
            .schemaResource("xsd/books.xsd")
            .classes(ObjectFactory.class)
            .build();
    Validator validator = constraints.buildValidatorFactory().getValidator();

    Book book = Books.valid();
    book.setPrice(new BigDecimal("7.999"));
    book.getPromotion().setNone("");
    Set<ConstraintViolation<Book>> violations = validator.validate(book);

    print("A sound bookstore", validator.validate(store(Books.valid())), out);
    print("A book with an odd price and both promotions", violations, out);
    print("An empty book", validator.validate(new Book()), out);

    Book mistyped = Books.valid();
    mistyped.setItemId("novel-2");
    mistyped.setIsbn(141439518L);
    mistyped.getAuthors().getAuthorName().add(" ");
    mistyped.getPromotion().setDiscount(100);
    print(
        "A bookstore with a mistyped book, and another twice",
        validator.validate(store(Books.valid(), mistyped, Books.valid())),
        out);
    if (report) {
      out.print(constraints.report());
    }
  }

  private static Bookstore store(Book... books) {
    Bookstore store = new Bookstore();
    store.getBook().addAll(List.of(books));
    return store;
  }

  private static void print(
      String title, Set<? extends ConstraintViolation<?>> violations, PrintStream out) {
    out.println(title + (violations.isEmpty() ? ": valid" : ":"));
    violations.stream()
        .map(violation -> "  " + violation.getPropertyPath() + ": " + violation.getMessage())
        .sorted()
        .forEach(out::println);
    out.println();
  }
}
