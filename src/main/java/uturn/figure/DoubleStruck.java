package uturn.figure;

import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.CharBox;
import org.scilab.forge.jlatexmath.CharFont;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TeXFont;
import org.scilab.forge.jlatexmath.TeXParser;

/** The font of {@code \mathds} has 1, h and k, but JLaTeXMath's own command reaches only its capitals. */
final class DoubleStruck extends Atom {
    static final String COMMAND = "doublestruck";

    private final char letter;

    private DoubleStruck(char letter) {
        this.letter = letter;
    }

    static void define() {
        MacroInfo.Commands.put(COMMAND, new MacroInfo(1) {
            @Override
            public Object invoke(TeXParser parser, String[] arguments) {
                return new DoubleStruck(arguments[1].charAt(0));
            }
        });
    }

    @Override
    public Box createBox(TeXEnvironment place) {
        TeXFont fonts = place.getTeXFont();
        int font = fonts.getChar('A', "mathds", place.getStyle()).getFontCode();
        return new CharBox(fonts.getChar(new CharFont(letter, font), place.getStyle()));
    }
}
