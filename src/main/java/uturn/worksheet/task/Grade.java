package uturn.worksheet.task;

/** What is said about an answer. */
public record Grade(Status status, String remark) {
    public enum Status {
        RIGHT,
        WRONG,
        /** Nothing was judged: the answer is missing, unfinished or cannot be read. */
        OPEN
    }

    public static final Grade NONE = open("");

    static Grade right(String remark) {
        return new Grade(Status.RIGHT, remark);
    }

    public static Grade wrong(String remark) {
        return new Grade(Status.WRONG, remark);
    }

    public static Grade open(String remark) {
        return new Grade(Status.OPEN, remark);
    }

    public boolean isRight() {
        return status == Status.RIGHT;
    }
}
