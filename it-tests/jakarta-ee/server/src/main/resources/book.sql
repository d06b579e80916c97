CREATE TABLE IF NOT EXISTS book (
  id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  item_id VARCHAR(7) NOT NULL,
  -- The schema allows 60 characters.
  name VARCHAR(40) NOT NULL,
  isbn BIGINT NOT NULL,
  price NUMERIC(10, 2) NOT NULL,
  description VARCHAR(500),
  book_category VARCHAR(10) NOT NULL
);
