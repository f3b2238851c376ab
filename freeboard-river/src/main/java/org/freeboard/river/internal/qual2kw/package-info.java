/** The daily cycle of a river, with QUAL2Kw's equations: the engine and its runs. See docs/daily-cycle-equations.md. */
@NullMarked
package org.freeboard.river.internal.qual2kw;

import org.jspecify.annotations.NullMarked;
