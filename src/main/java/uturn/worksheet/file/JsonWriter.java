package uturn.worksheet.file;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a JSON object for people to read: one key to a line, and a long table one row to a line. */
final class JsonWriter {
    /** JSON that is already written. */
    record Raw(String json) {}

    private final JsonGenerator json;
    private boolean rowsOnLines;

    private JsonWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Values are texts, numbers, truth values, lists and maps. The list under a key in {@code tables} gets a line an entry. */
    static String write(Map<String, Object> object, Set<String> tables) {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = Json.factory().createGenerator(out)) {
            JsonWriter writer = new JsonWriter(json);
            json.setPrettyPrinter(writer.new Layout()).setCharacterEscapes(new LongEscapes());
            json.writeStartObject();
            for (Map.Entry<String, Object> entry : object.entrySet()) {
                writer.rowsOnLines = tables.contains(entry.getKey());
                json.writeFieldName(entry.getKey());
                writer.value(entry.getValue());
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out + "\n";
    }

    private void value(Object value) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                value(entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object entry : list) {
                value(entry);
            }
            json.writeEndArray();
        } else if (value instanceof Raw raw) {
            json.writeRawValue(raw.json());
        } else {
            json.writeObject(value);
        }
    }

    private final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void beforeObjectEntries(JsonGenerator g) throws IOException {
            g.writeRaw(depth() == 1 ? "\n  " : "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator g) throws IOException {
            g.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator g) throws IOException {
            g.writeRaw(depth() == 1 ? ",\n  " : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator g, int entries) throws IOException {
            g.writeRaw(depth() == 1 ? "\n}" : "}");
        }

        @Override
        public void beforeArrayValues(JsonGenerator g) throws IOException {
            g.writeRaw(inTable() ? "\n    " : "");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator g) throws IOException {
            g.writeRaw(inTable() ? ",\n    " : ", ");
        }

        @Override
        public void writeEndArray(JsonGenerator g, int values) throws IOException {
            g.writeRaw(inTable() ? "\n  ]" : "]");
        }

        private boolean inTable() {
            return rowsOnLines && depth() == 2;
        }

        private int depth() {
            return json.getOutputContext().getNestingDepth();
        }
    }

    /** A control character is written by its number, or {@link Backslashes} could take a line break and a u for ν. */
    private static final class LongEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            Arrays.fill(codes, 0, ' ', ESCAPE_STANDARD);
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
