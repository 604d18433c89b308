/** Figures to SVG, TikZ, PDF and PNG, and tables to CSV. */
@NullMarked
package uturn.export;

import org.jspecify.annotations.NullMarked;
