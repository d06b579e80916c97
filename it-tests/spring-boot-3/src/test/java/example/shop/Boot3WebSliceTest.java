package example.shop;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest
@Import(Stock.class)
class Boot3WebSliceTest {
  @Autowired MockMvc mvc;

  @Test
  void theSliceHasTheRules() throws Exception {
    mvc.perform(post("/shelves/count").contentType("application/xml").content("<shelf/>"))
        .andExpect(content().string("label: is required"));
  }
}
