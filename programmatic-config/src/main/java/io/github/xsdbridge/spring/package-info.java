/**
 * Spring Boot 3.5 and 4: gives the application's validators the rules that {@code
 * xsdbridge.schemas} and {@code xsdbridge.packages} name, and those of its {@code XsdConstraints}
 * beans. Nothing outside this package needs Spring.
 */
@NullMarked
package io.github.xsdbridge.spring;

import org.jspecify.annotations.NullMarked;
