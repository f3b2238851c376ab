/** YAML as typed nodes that know their lines and report their own mistakes. */
@NullMarked
package org.freeboard.study.internal.yaml;

import org.jspecify.annotations.NullMarked;
