/** The {@code moveover} command. Each subcommand reads its options and calls one module; none holds a rule. */
@NullMarked
package org.moveover.cli;

import org.jspecify.annotations.NullMarked;
