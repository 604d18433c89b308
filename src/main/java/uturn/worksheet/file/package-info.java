/** Worksheets and lessons as files. */
@NullMarked
package uturn.worksheet.file;

import org.jspecify.annotations.NullMarked;
