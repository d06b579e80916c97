package example.shop;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class RequestBodyTest extends RequestBodies {
  @Value("${local.server.port}")
  int port;

  @Override
  int port() {
    return port;
  }
}
