package io.github.xsdbridge.internal.mapping;

import jakarta.validation.Payload;

/** The payload that tells the constraints of a schema from all others. */
public interface FromSchema extends Payload {}
