package example.shop;

import example.books.Book;
import example.books.Books;
import jakarta.validation.ConstraintViolation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** Violations as the tests spell them, and a book that has one. */
final class Violations {
  static final String OF_FREE_BOOK = "price: must be greater than 0";

  private Violations() {}

  static Book freeBook() {
    Book book = Books.valid();
    book.setPrice(BigDecimal.ZERO);
    return book;
  }

  static List<String> lines(Set<? extends ConstraintViolation<?>> violations) {
    return violations.stream().map(v -> v.getPropertyPath() + ": " + v.getMessage()).toList();
  }
}
