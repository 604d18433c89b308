package uturn.figure;

import java.util.Locale;

/** A share in percent. It reads 0% or 100% only if it is that. */
public final class Percent {
    private static final int MOST_DECIMALS = 4;

    private Percent() {}

    /** With this many decimals, or as many more as tell it from nothing and from the whole. */
    public static String plain(double share, int decimals) {
        for (int count = decimals; count <= MOST_DECIMALS; count++) {
            String text = String.format(Locale.ROOT, "%." + count + "f", 100 * share);
            double rounded = Double.parseDouble(text);
            if (share == 0 || share == 1 || (rounded != 0 && rounded != 100)) {
                return text.replace('-', '−') + "%";
            }
        }
        return share < 0.5 ? "≈0%" : "≈100%";
    }

    public static String tex(double share, int decimals) {
        return plain(share, decimals)
                .replace("%", "\\%")
                .replace("≈", "\\approx ")
                .replace('−', '-');
    }
}
