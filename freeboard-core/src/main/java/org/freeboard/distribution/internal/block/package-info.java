/** Variables whose dependence is given by joint draws, as a posterior's is. */
@NullMarked
package org.freeboard.distribution.internal.block;

import org.jspecify.annotations.NullMarked;
