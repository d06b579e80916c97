package io.github.xsdbridge.constraints;

import jakarta.validation.groups.Default;

/**
 * The default rules, and those that need the whole document: the root is a global element, IDs are
 * unique and IDREFs resolve. Pass a {@code JAXBElement} or an {@code @XmlRootElement} bean.
 */
public interface XsdDocument extends Default {}
