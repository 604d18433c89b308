/** The entry point. No Java class of this project is API: see docs/architecture.md. */
@NullMarked
package uturn;

import org.jspecify.annotations.NullMarked;
