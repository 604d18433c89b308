/** Pieces of lattice with R vertices in them, as the local identities and the proofs draw them. */
@NullMarked
package uturn.model.diagram;

import org.jspecify.annotations.NullMarked;
