package uturn.worksheet.file;

import uturn.worksheet.Worksheet;

/** What a document's file holds: a worksheet, or the steps of a lesson. */
public sealed interface Contents permits Contents.Sheet, Lesson {
    record Sheet(Worksheet sheet) implements Contents {
        @Override
        public String kind() {
            return "worksheet";
        }

        @Override
        public String extension() {
            return ".uturn";
        }
    }

    /** In the user's words. */
    String kind();

    String extension();
}
