package io.github.xsdbridge.schema;

import jakarta.validation.ValidationException;

/**
 * Schemas, classes or settings cannot be used. The message says what is wrong, where, and what to
 * do.
 */
public final class XsdSetupException extends ValidationException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception with a message. */
  public XsdSetupException(String message) {
    super(message);
  }

  /** Makes an exception with a message and the failure behind it. */
  public XsdSetupException(String message, Throwable cause) {
    super(message, cause);
  }
}
