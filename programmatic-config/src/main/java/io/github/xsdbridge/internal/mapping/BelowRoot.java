package io.github.xsdbridge.internal.mapping;

import io.github.xsdbridge.constraints.XsdDocument;

/**
 * What the group {@link XsdDocument} turns into below the root. No constraint has this group, so a
 * nested bean that could be a root is not taken for one; the default rules reach it by themselves.
 */
public interface BelowRoot {}
