package uturn.ui.model;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.worksheet.file.Disk;
import uturn.worksheet.task.Variants;

/** What the program remembers between starts: the theme, the recent files, and how far each lesson has come. */
public final class Settings {
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Properties values = new Properties();
    private final BackgroundWriter writer;

    public Settings(Path folder) {
        file = folder.resolve("settings.properties");
        writer = new BackgroundWriter(folder);
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
    }

    public boolean isDark() {
        return Boolean.parseBoolean(values.getProperty("dark"));
    }

    public void setDark(boolean dark) {
        set("dark", Boolean.toString(dark));
    }

    public List<String> recent() {
        return values.getProperty("recent", "").lines().toList();
    }

    public void addRecent(Path opened) {
        set(
                "recent",
                Stream.concat(Stream.of(opened.toAbsolutePath().toString()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .collect(Collectors.joining("\n")));
    }

    /** Whether the first lesson was begun, or its offer dismissed. */
    public boolean isWelcomed() {
        return Boolean.parseBoolean(values.getProperty("welcomed"));
    }

    public void setWelcomed() {
        set("welcomed", "true");
    }

    /** 0 if it was never set. */
    int number(String key) {
        String text = values.getProperty(key, "");
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }

    /** 0 if it was never set. */
    long seed(String key) {
        String text = values.getProperty(key, "");
        return Variants.isSeed(text) ? Variants.seed(text) : 0;
    }

    void setNumber(String key, long number) {
        set(key, Long.toString(number));
    }

    public void close() {
        writer.close();
    }

    private void set(String key, String value) {
        if (value.equals(values.setProperty(key, value))) {
            return;
        }
        writer.later(
                0,
                () -> Disk.write(file, out -> values.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), null)));
    }
}
