package uturn.figure;

/** A named color, as RGB on a light and on a dark page. */
public record Ink(String name, int light, int dark) {
    public static final Ink PAPER = new Ink("paper", 0xffffff, 0x0d1117);
    public static final Ink TEXT = new Ink("text", 0x1f2328, 0xe6edf3);
    public static final Ink MUTED = new Ink("muted", 0x57606a, 0x9aa4af);
    public static final Ink GRID = new Ink("grid", 0xc5ccd4, 0x59636e);
    public static final Ink WASH = new Ink("wash", 0xf0f3f6, 0x1c222b);
    public static final Ink ACCENT = new Ink("accent", 0x0969da, 0x58a6ff);
    public static final Ink ALERT = new Ink("alert", 0xcf222e, 0xff7b72);

    public static final Ink CHANGE = new Ink("change", 0xe3a008, 0xd29922);

    /** Okabe and Ito's palette, which survives color blindness, with two darker hues in place of its yellow and black. */
    private static final int[] LIGHT = {0x0072b2, 0xd55e00, 0x009e73, 0xc2619a, 0xc98a00, 0x3d9fd9, 0x5d3a9b, 0x6b6b2a};

    private static final int[] DARK = {0x3d9be0, 0xf57c2b, 0x19c294, 0xe08fbd, 0xf0b429, 0x93d4fa, 0xa78bfa, 0xbdbd66};
    private static final int[] RAMP = {0x4b2a8a, 0x1f5fc4, 0x0096a6, 0x2f9e44, 0xc99a00, 0xe06000, 0xb01d4a};

    /** The hue of the path of color ±k among n. */
    public static Ink path(int color, int n) {
        int k = Math.abs(color);
        if (n <= LIGHT.length) {
            return new Ink("path" + k, LIGHT[k - 1], DARK[k - 1]);
        }
        double place = (k - 1.0) / (n - 1) * (RAMP.length - 1);
        int anchor = Math.min((int) place, RAMP.length - 2);
        int rgb = mix(RAMP[anchor], RAMP[anchor + 1], place - anchor);
        return new Ink("path" + k, rgb, mix(rgb, 0xffffff, 0.25));
    }

    /** This much of it, and the rest paper. */
    public Ink tint(int percent) {
        return new Ink(
                name + "tint" + percent,
                mix(PAPER.light, light, percent / 100.0),
                mix(PAPER.dark, dark, percent / 100.0));
    }

    /** This much of it, and the rest the color of text. */
    public Ink shade(int percent) {
        return new Ink(
                name + "shade" + percent,
                mix(TEXT.light, light, percent / 100.0),
                mix(TEXT.dark, dark, percent / 100.0));
    }

    /** For print without color: a path is black, and anything else the gray of its brightness. */
    public Ink gray() {
        int level = name.matches("path\\d+")
                ? 0
                : (299 * (light >> 16) + 587 * (light >> 8 & 255) + 114 * (light & 255)) / 1000;
        return new Ink(name, 0x010101 * level, 0x010101 * (255 - level));
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share) << shift;
        }
        return mixed;
    }
}
