/**
 * Another program as the model. A study's section is read into a {@link org.freeboard.study.internal.program.Program},
 * which runs only once it is started. A run is known by the texts that go into its templates, so saved runs serve any
 * method that asks for the same inputs.
 */
@NullMarked
package org.freeboard.study.internal.program;

import org.jspecify.annotations.NullMarked;
