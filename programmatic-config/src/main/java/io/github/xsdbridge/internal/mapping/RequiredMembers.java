package io.github.xsdbridge.internal.mapping;

import java.lang.reflect.Member;
import java.util.List;

/**
 * Lets another source of rules see what a schema requires already, so that a missing value gives
 * one violation.
 */
public interface RequiredMembers {
  boolean isRequired(Member member, List<Class<?>> groups);
}
