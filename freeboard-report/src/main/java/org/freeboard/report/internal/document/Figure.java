package org.freeboard.report.internal.document;

/** A figure given as data. Its layout, ticks, colours and legend are the renderer's business. */
public sealed interface Figure extends Block permits Chart, BarChart, NetworkDiagram {
    /** Returns the stem of the SVG file's name. It may hold users' text: it is made safe and unique when written. */
    String name();

    /** Returns one line that says what the figure shows. */
    String caption();

    /** Returns whether there is nothing to draw. */
    boolean isEmpty();
}
