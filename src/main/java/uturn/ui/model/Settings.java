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

/** What the program remembers between starts: the theme and the recent files. */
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

    public void close() {
        writer.close();
    }

    private void set(String key, String value) {
        values.setProperty(key, value);
        writer.later(
                0,
                () -> Disk.write(file, out -> values.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), null)));
    }
}
