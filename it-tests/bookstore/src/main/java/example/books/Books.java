package example.books;

import java.math.BigDecimal;

/** Makes valid books, for the examples to break. */
public final class Books {
  private Books() {}

  /** Returns a new book that meets every rule of books.xsd. */
  public static Book valid() {
    Book book = new Book();
    book.setItemId("NV-0001");
    book.setName("Pride and Prejudice");
    book.setIsbn(9780141439518L);
    book.setPrice(new BigDecimal("7.99"));
    book.setAuthors(new Book.Authors());
    book.getAuthors().getAuthorName().add("Jane Austen");
    book.setPromotion(new Book.Promotion());
    book.getPromotion().setDiscount(10);
    book.setBookCategory(BookCategory.NOVEL);
    return book;
  }
}
