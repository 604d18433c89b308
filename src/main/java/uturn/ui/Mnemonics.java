package uturn.ui;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Underlines a letter in each item of a menu that is filled by code. */
final class Mnemonics {
    private Mnemonics() {}

    /** Each gets the first letter that is free, and an initial if it can. An item that has one keeps it. */
    static <T extends List<? extends MenuItem>> T assign(T items) {
        Set<Character> taken = new HashSet<>();
        items.stream()
                .filter(Mnemonics::hasOne)
                .map(MenuItem::getText)
                .forEach(text -> taken.add(Character.toLowerCase(text.charAt(text.indexOf('_') + 1))));
        for (MenuItem item : items) {
            if (!(item instanceof SeparatorMenuItem) && !hasOne(item)) {
                String text = item.getText();
                IntStream.concat(
                                IntStream.range(0, text.length()).filter(k -> k == 0 || text.charAt(k - 1) == ' '),
                                IntStream.range(0, text.length()))
                        .filter(k -> text.charAt(k) < 128 && Character.isLetterOrDigit(text.charAt(k)))
                        .filter(k -> !taken.contains(Character.toLowerCase(text.charAt(k))))
                        .findFirst()
                        .ifPresent(k -> {
                            taken.add(Character.toLowerCase(text.charAt(k)));
                            item.setText(escape(text.substring(0, k)) + "_" + escape(text.substring(k)));
                            item.setMnemonicParsing(true);
                        });
            }
        }
        return items;
    }

    private static boolean hasOne(MenuItem item) {
        return item.isMnemonicParsing()
                && item.getText() != null
                && item.getText().contains("_");
    }

    private static String escape(String text) {
        return text.replace("_", "__");
    }
}
