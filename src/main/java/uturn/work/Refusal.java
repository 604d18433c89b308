package uturn.work;

/** Bad input or a limit. The message is a sentence for the user that names the cause. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }

    /** A sentence for any failure, so that no stack trace need reach a user. A fault of the program is also logged. */
    public static String explain(Throwable failure) {
        if (failure instanceof Refusal) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return explain(Budget.tooLarge("This"));
        }
        return "Something went wrong inside the program (" + failure + "). Your worksheet is unchanged. "
                + ErrorLog.write(failure);
    }

    /** Quotes a user's text for a message: on one line, and shortened if it is long. */
    public static String quote(String text) {
        String line = text.strip().replaceAll("\\p{Cntrl}", " ");
        return "“" + (line.length() > 40 ? line.substring(0, 37) + "…" : line) + "”";
    }
}
