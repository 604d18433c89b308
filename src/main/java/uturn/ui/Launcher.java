package uturn.ui;

import java.io.PrintWriter;

public final class Launcher {
    public static int open(String[] a, PrintWriter e) {
        return 0;
    }
}
