/**
 * JAXB's forms of validation on top of the one {@code Validator}: on demand, while unmarshalling,
 * before marshalling and fail-fast. It starts at {@link io.github.xsdbridge.jaxb.JaxbValidation},
 * and uses only JAXB's public API.
 */
@NullMarked
package io.github.xsdbridge.jaxb;

import org.jspecify.annotations.NullMarked;
