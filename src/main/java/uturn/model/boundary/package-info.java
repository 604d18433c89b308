/** What is prescribed around the lattice of arXiv:2401.06988: colors, σ, μ, and which xᵢ each pair of rows carries. */
@NullMarked
package uturn.model.boundary;

import org.jspecify.annotations.NullMarked;
