package uturn.ui.model;

import uturn.figure.Percent;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;

/** The window's running text, and the numbers in it. */
public final class Words {
    private Words() {}

    /** Such as 3.7%. A share that is not real is given by its modulus. */
    public static String percent(DoubleBall share) {
        boolean real = Math.abs(share.im()) <= share.error();
        DoubleBall size = real
                ? new DoubleBall(share.re(), 0, share.error(), share.exponent())
                : new DoubleBall(Math.hypot(share.re(), share.im()), 0, 2 * share.error(), share.exponent());
        String percent;
        if (size.real() == 1) {
            percent = size.error() == 0 ? "100%" : "≈100%";
        } else if (Math.abs(size.real() - 1) < 0.01) {
            percent = Percent.plain(size.real(), 1);
        } else {
            CertifiedValue value = size.value(3);
            percent =
                    value.re(value.re(3).exponent() < -1 ? 2 : 3).timesTenTo(2).plain() + "%";
        }
        return real ? percent : "|" + percent + "|";
    }

    /** "weight 0.25 · 3.7% of f", with this name for the weight. */
    public static String weighed(String name, CertifiedValue weight, Context context) {
        return name + " "
                + (weight.vanishes() && weight.caveat().isPresent()
                        ? "cannot be told from zero"
                        : weight.plain(weight.im(1).isZero() ? 6 : 3))
                + Context.share(weight, context.partition().f())
                        .map(share -> " · " + percent(share) + " of f")
                        .orElse("");
    }

    /** Shortened in the middle. */
    public static String shorten(String text, int most) {
        return text.length() <= most
                ? text
                : text.substring(0, most / 2) + "…" + text.substring(text.length() - most / 2 + 1);
    }

    /** Sentences that say what to click or press mean nothing to an audience, or on paper. */
    public static String withoutHints(String text) {
        return text.replaceAll("(^|(?<=\\. ))((Click|Press|Choose|The arrow keys) [^.]*(\\.|$) ?)+", "")
                .strip();
    }
}
