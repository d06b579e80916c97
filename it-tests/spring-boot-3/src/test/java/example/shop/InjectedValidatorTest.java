package example.shop;

import static example.shop.Violations.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import example.books.Book;
import example.books.Books;
import example.shelves.Shelf;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class InjectedValidatorTest {
  @Autowired Validator validator;
  @Autowired Stock stock;

  @Test
  void knowsTheSchema() {
    assertThat(validator.validate(Books.valid())).isEmpty();
    assertThat(lines(validator.validate(Violations.freeBook())))
        .containsExactly("price: must be greater than 0");
  }

  /** A plain Hibernate Validator passes over a cycle. */
  @Test
  void isTheFastOneWhichRefusesATreeThatContainsItself() {
    Shelf shelf = new Shelf();
    shelf.setLabel("Novels");
    shelf.getShelves().add(shelf);
    assertThatExceptionOfType(ValidationException.class)
        .isThrownBy(() -> validator.validate(shelf))
        .withMessageContaining("contains itself");
  }

  @Test
  void wordsAMessageAsTheCustomizerAndMessagesPropertiesSay() {
    Book book = Books.valid();
    book.setIsbn(12345L);
    assertThat(lines(validator.validate(book)))
        .containsExactly("isbn: ISBN must be 13 digits that start with 978 or 979");
  }

  @Test
  void guardsAValidatedService() {
    Book valid = Books.valid();
    Book free = Violations.freeBook();
    stock.add(valid);
    assertThatExceptionOfType(ConstraintViolationException.class)
        .isThrownBy(() -> stock.add(free))
        .withMessage("add.book.price: must be greater than 0");
    assertThat(stock.books()).contains(valid).doesNotContain(free);
  }
}
