package org.freeboard.model;

/** How far a result can be trusted. */
public enum Status {
    /** The method's own checks found nothing wrong. */
    OK,
    /** There is a number, and warnings that say why it may be wrong. */
    WARNING,
    /** There is no number, and the warnings say why. */
    FAILED
}
