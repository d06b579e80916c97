package io.github.xsdbridge.constraints;

/**
 * The schema rules for what is there, without those that ask for more. Values, upper bounds on
 * counts, clashing choices and duplicate keys are checked; nothing is required. For drafts and
 * search forms.
 */
public interface XsdDraft {}
