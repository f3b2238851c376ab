/**
 * The formula language. {@link org.freeboard.formula.Formulas} compiles named formulas to a model that works on columns
 * and has exact derivatives. A formula can only compute: it has no loops and no way to reach files or code.
 */
@NullMarked
package org.freeboard.formula;

import org.jspecify.annotations.NullMarked;
