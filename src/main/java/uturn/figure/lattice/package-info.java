/** Pictures of lattices, diagrams and the equations between them. */
@NullMarked
package uturn.figure.lattice;

import org.jspecify.annotations.NullMarked;
