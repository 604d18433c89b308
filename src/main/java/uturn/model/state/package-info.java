/** One admissible state of the lattice: its edges, its vertices and its paths. */
@NullMarked
package uturn.model.state;

import org.jspecify.annotations.NullMarked;
