package uturn.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Format;

/** One run of the program with its documents and no screen. The test answers its questions. */
final class Office implements Questions, AutoCloseable {
    enum Answer {
        YES,
        NO,
        CANCEL
    }

    static final Worksheet START = Format.read("{\"L\": 4, \"mu\": [4, -2]}");

    final Desk desk = new Desk(START);
    final Session session = desk.session;
    final Settings settings;
    final Documents documents;
    final List<String> asked = new ArrayList<>();
    Supplier<Answer> answers = () -> Answer.CANCEL;

    /** From an extension to the file that the user chooses. */
    Function<String, Optional<Path>> files = extension -> Optional.empty();

    Office(Path home) {
        settings = new Settings(home);
        documents = new Documents(session, settings, home, this);
    }

    void open(Path file) {
        documents.open(file.toString());
        desk.settle();
    }

    @Override
    public Optional<Path> whereToSave(String kind, String name, String extension) {
        return files.apply(extension);
    }

    @Override
    public boolean mayDiscard(String what, BooleanSupplier saver) {
        asked.add(what);
        Answer answer = answers.get();
        return answer == Answer.NO || (answer == Answer.YES && saver.getAsBoolean());
    }

    @Override
    public boolean mayEndPresentation(String steps, Runnable keeper) {
        return mayDiscard(steps, () -> {
            keeper.run();
            return true;
        });
    }

    @Override
    public void close() {
        documents.close();
        settings.close();
    }
}
