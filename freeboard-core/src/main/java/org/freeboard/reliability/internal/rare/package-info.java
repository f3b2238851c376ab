/** Sampling of rare failures: subset simulation, mixtures of normals and importance sampling. */
@NullMarked
package org.freeboard.reliability.internal.rare;

import org.jspecify.annotations.NullMarked;
