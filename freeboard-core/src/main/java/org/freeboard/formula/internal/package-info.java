/** The formula language's parser, expression graph and evaluators. Not part of the API. */
@NullMarked
package org.freeboard.formula.internal;

import org.jspecify.annotations.NullMarked;
