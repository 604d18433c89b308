package uturn.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import uturn.number.ball.CertifiedValue;
import uturn.worksheet.file.Json;

/** Streams JSON, so that a long list is never held whole. */
final class JsonOutput {
    interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    interface Fields<T> {
        void writeTo(JsonGenerator json, T item) throws IOException;
    }

    private JsonOutput() {}

    static void print(PrintWriter out, Content content) {
        try (JsonGenerator json =
                Json.factory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    static <T> void list(JsonGenerator json, Stream<T> items, Fields<T> fields) throws IOException {
        json.writeStartArray();
        for (Iterator<T> each = items.iterator(); each.hasNext(); ) {
            object(json, each.next(), fields);
        }
        json.writeEndArray();
    }

    static <T> void object(JsonGenerator json, T item, Fields<T> fields) throws IOException {
        json.writeStartObject();
        fields.writeTo(json, item);
        json.writeEndObject();
    }

    static void value(JsonGenerator json, CertifiedValue value) throws IOException {
        json.writeStringField("exact", value.exactText().orElse(null));
        json.writeStringField("re", value.re(value.digits()).toString());
        json.writeStringField("im", value.im(value.digits()).toString());
    }

    static void value(JsonGenerator json, String name, CertifiedValue value) throws IOException {
        json.writeFieldName(name);
        object(json, value, JsonOutput::value);
    }

    /** A list of whole numbers, or a list of such lists. */
    static void numbers(JsonGenerator json, String name, List<?> numbers) throws IOException {
        json.writeFieldName(name);
        numbers(json, numbers);
    }

    private static void numbers(JsonGenerator json, List<?> numbers) throws IOException {
        json.writeStartArray();
        for (Object entry : numbers) {
            if (entry instanceof List<?> inner) {
                numbers(json, inner);
            } else {
                json.writeNumber((Integer) entry);
            }
        }
        json.writeEndArray();
    }
}
