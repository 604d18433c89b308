/** What all long computations share: refusing, reporting progress, stopping, and watching the heap. */
@NullMarked
package uturn.work;

import org.jspecify.annotations.NullMarked;
