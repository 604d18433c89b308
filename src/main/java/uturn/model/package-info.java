/** The nouns of arXiv:2401.06988. {@link Cell} holds every weight table. */
@NullMarked
package uturn.model;

import org.jspecify.annotations.NullMarked;
