package uturn.ui.page;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import uturn.ui.widget.Views;

/** Asks for files. The system's dialogs are out of a test robot's reach, so tests supply their own answers. */
public interface Choosers {
    Optional<Path> toOpen(String kind, List<String> extensions);

    Optional<Path> toSave(String kind, String name, String extension);

    static Choosers nativeOnes(Window owner) {
        FileChooser chooser = new FileChooser();
        Function<@Nullable File, Optional<Path>> remember = file -> {
            if (file != null) {
                chooser.setInitialDirectory(file.getParentFile());
            }
            return Optional.ofNullable(file).map(File::toPath);
        };
        BiConsumer<String, List<String>> offer = (kind, extensions) -> {
            chooser.getExtensionFilters()
                    .setAll(List.of(new FileChooser.ExtensionFilter(
                            kind, extensions.stream().map(end -> "*" + end).toList())));
            if (chooser.getInitialDirectory() != null
                    && !chooser.getInitialDirectory().isDirectory()) {
                chooser.setInitialDirectory(null);
            }
        };
        return new Choosers() {
            @Override
            public Optional<Path> toOpen(String kind, List<String> extensions) {
                offer.accept(kind, extensions);
                chooser.setTitle("Open");
                return Views.modally(owner, () -> remember.apply(chooser.showOpenDialog(owner)));
            }

            @Override
            public Optional<Path> toSave(String kind, String name, String extension) {
                offer.accept(kind, List.of(extension));
                chooser.setTitle("Save as " + kind);
                chooser.setInitialFileName(name + extension);
                return Views.modally(owner, () -> remember.apply(chooser.showSaveDialog(owner)));
            }
        };
    }

    /** With the extension added, if it was not typed. */
    default Optional<Path> toSave(String kind, String name, String extension, Window owner) {
        return toSave(kind, name, extension).flatMap(file -> withExtension(file, extension, owner));
    }

    /** The system's dialog asked about the name as typed, so a longer one that exists needs a question of its own. */
    static Optional<Path> withExtension(Path file, String extension, Window owner) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return Optional.of(file);
        }
        Path longer = file.resolveSibling(file.getFileName() + extension);
        ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.OK_DONE);
        return Optional.of(longer)
                .filter(name -> !Files.exists(name)
                        || Views.ask(
                                        new Alert(
                                                Alert.AlertType.NONE,
                                                "“" + name.getFileName() + "” exists. Replace it?",
                                                replace,
                                                new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE)),
                                        owner,
                                        "Replace")
                                .equals(Optional.of(replace)));
    }
}
