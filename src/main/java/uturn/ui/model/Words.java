package uturn.ui.model;

import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.text.Decimal;

/** Numbers in the window's running text. */
public final class Words {
    private Words() {}

    /** Such as 3.7%. A share that is not real is given by its modulus. */
    public static String percent(DoubleBall share) {
        boolean real = Math.abs(share.im()) <= share.error();
        CertifiedValue value = (real
                        ? new DoubleBall(share.re(), 0, share.error(), share.exponent())
                        : new DoubleBall(Math.hypot(share.re(), share.im()), 0, 2 * share.error(), share.exponent()))
                .value(3);
        Decimal percent = value.re(value.re(3).exponent() < -1 ? 2 : 3).timesTenTo(2);
        return real ? percent.plain() + "%" : "|" + percent.plain() + "%|";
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
