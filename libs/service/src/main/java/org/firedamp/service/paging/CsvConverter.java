package org.firedamp.service.paging;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Writes any {@link Tabular} answer as CSV. The next page, if there is one, is in the {@code Link} header. */
final class CsvConverter extends AbstractGenericHttpMessageConverter<Tabular> {
    private final JsonMapper json;

    CsvConverter(JsonMapper json) {
        super(UTF_8, new MediaType("text", "csv"));
        this.json = json;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return Tabular.class.isAssignableFrom(type);
    }

    @Override
    protected boolean canRead(@Nullable MediaType type) {
        return false;
    }

    @Override
    protected Tabular readInternal(Class<? extends Tabular> type, HttpInputMessage input) {
        throw new HttpMessageNotReadableException("CSV is only written", input);
    }

    @Override
    public Tabular read(Type type, @Nullable Class<?> context, HttpInputMessage input) {
        return readInternal(Tabular.class, input);
    }

    @Override
    protected void writeInternal(Tabular table, @Nullable Type declared, HttpOutputMessage output) throws IOException {
        if (table instanceof Page<?> page && page.next() != null) {
            output.getHeaders().add(HttpHeaders.LINK, "<" + page.next() + ">; rel=\"next\"");
        }
        List<Map<String, String>> rows = new ArrayList<>();
        Set<String> header = new LinkedHashSet<>();
        for (Object row : table.rows()) {
            Map<String, String> cells = new LinkedHashMap<>();
            flatten("", json.valueToTree(row), cells);
            header.addAll(cells.keySet());
            rows.add(cells);
        }
        if (rows.isEmpty() && declared != null) {
            // Without a header, most programs refuse the file.
            header.addAll(columnsOf("", rowTypeOf(ResolvableType.forType(declared))));
        }
        // A field that is null in one row and an object in another is there by its parts.
        List<String> columns = header.stream()
                .filter(name -> header.stream().noneMatch(other -> other.startsWith(name + ".")))
                .toList();
        CsvWriter csv = CsvWriter.builder().build(output.getBody());
        if (!columns.isEmpty()) {
            csv.writeRecord(columns.stream().map(Tabular::asText).toList());
        }
        rows.forEach(cells -> csv.writeRecord(
                columns.stream().map(name -> cells.getOrDefault(name, "")).toList()));
        csv.flush();
    }

    private static Class<?> rowTypeOf(ResolvableType table) {
        ResolvableType row = table.hasGenerics()
                ? table.getGeneric(0)
                : ResolvableType.forMethodReturnType(ClassUtils.getMethod(table.toClass(), "rows"))
                        .getGeneric(0);
        return row.toClass();
    }

    private static List<String> columnsOf(String prefix, Class<?> row) {
        if (!row.isRecord()) {
            return List.of();
        }
        return Stream.of(row.getRecordComponents())
                .flatMap(field -> field.getType().isRecord()
                        ? columnsOf(prefix + field.getName() + ".", field.getType()).stream()
                        : Stream.of(prefix + field.getName()))
                .toList();
    }

    private static void flatten(String name, JsonNode value, Map<String, String> cells) {
        if (value.isObject()) {
            String prefix = name.isEmpty() ? "" : name + ".";
            value.properties().forEach(field -> flatten(prefix + field.getKey(), field.getValue(), cells));
        } else if (value.isArray()) {
            cells.put(
                    name,
                    Tabular.asText(value.valueStream()
                            .map(item -> item.isString() ? item.asString() : item.toString())
                            .collect(Collectors.joining("; "))));
        } else {
            cells.put(
                    name, value.isNull() ? "" : value.isString() ? Tabular.asText(value.asString()) : value.toString());
        }
    }
}
