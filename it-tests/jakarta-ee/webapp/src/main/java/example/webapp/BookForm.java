package example.webapp;

import example.books.Book;
import example.books.BookCategory;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.validator.ValidatorException;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.validation.Validator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the book that {@code book.xhtml} fills in. */
@Named
@RequestScoped
public class BookForm {
  @Inject private Catalogue catalogue;
  @Inject private Validator validator;
  private Book book = blankBook();

  /** Faces creates neither nested beans nor list entries. */
  private static Book blankBook() {
    Book blank = new Book();
    blank.setPromotion(new Book.Promotion());
    blank.setAuthors(new Book.Authors());
    blank.getAuthors().getAuthorName().add(null);
    return blank;
  }

  public Book getBook() {
    return book;
  }

  public List<BookCategory> getCategories() {
    return List.of(BookCategory.values());
  }

  /** Faces does not validate an input that is bound to an entry of a list. */
  public void checkAuthor(FacesContext context, UIComponent input, @Nullable String name) {
    List<String> names = name == null ? List.of() : List.of(name);
    List<FacesMessage> messages =
        validator.validateValue(Book.Authors.class, "authorName", names).stream()
            .map(each -> new FacesMessage(FacesMessage.SEVERITY_ERROR, each.getMessage(), null))
            .toList();
    if (!messages.isEmpty()) {
      throw new ValidatorException(messages);
    }
  }

  public void save() {
    catalogue.add(book);
    FacesContext.getCurrentInstance()
        .addMessage(null, new FacesMessage("Saved " + book.getName() + "."));
    book = blankBook();
  }
}
