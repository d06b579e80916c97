package example.webapp;

import example.books.Book;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArray;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;

/** Takes books as XML. */
@Path("books")
@Consumes(MediaType.APPLICATION_XML)
@RequestScoped
public class BookResource {
  @Inject private Catalogue catalogue;
  @Inject private Validator validator;

  /** Stores a book, or answers 400. */
  @POST
  public void add(@NotNull @Valid Book book) {
    catalogue.add(book);
  }

  /** Stores a book at a discount. Only the catalogue sees the changed book, and may refuse it. */
  @POST
  @Path("sale")
  public void addOnSale(@NotNull @Valid Book book, @QueryParam("discount") int discount) {
    book.getPromotion().setNone(null);
    book.getPromotion().setDiscount(discount);
    catalogue.add(book);
  }

  /** Lists what is wrong with a book, and stores nothing. */
  @POST
  @Path("check")
  @Produces(MediaType.APPLICATION_JSON)
  public JsonArray check(@NotNull Book book) {
    return ViolationsJson.of(validator.validate(book));
  }
}
