/** Pictures that are no lattice: plots, histograms, formulas and the group. */
@NullMarked
package uturn.figure.chart;

import org.jspecify.annotations.NullMarked;
