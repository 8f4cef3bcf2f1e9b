package org.firedamp.ingest.upload;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.MapSchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.vocabulary.Field;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Describes an upload's options. The kinds and the canonical names come from the readers, so they cannot drift. */
@Component
class OptionsInOpenApi implements OperationCustomizer {

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        return route.getBeanType() == UploadController.class ? operation.parameters(options()) : operation;
    }

    private static List<Parameter> options() {
        String fields = Arrays.stream(Field.values()).map(Field::id).collect(Collectors.joining("`, `", "`", "`"));
        return List.of(
                choice(
                                "kind",
                                "What the file holds.",
                                Arrays.stream(Kind.values()).map(Kind::id).toList())
                        .required(true),
                option(
                        "dryRun",
                        "Shows what was understood, with the first rows, and stores nothing.",
                        new BooleanSchema()),
                text("name", "A name for people."),
                text("campaign", "Groups datasets, and the estimates made from them."),
                text("source", "The source that shaft data is for, unless the file has a `source` column."),
                text("timezone", "The zone of times that have none: `UTC`, `Europe/Warsaw`, `+01:00`."),
                choice("dateOrder", "For dates such as 01/02/2022.", List.of("dmy", "mdy")),
                choice("decimalMark", "For a file whose numbers are all such as 1,234.", List.of("point", "comma")),
                text("encoding", "For text that is neither Unicode nor Windows-1250, such as `ISO-8859-2`."),
                text("sheet", "The sheet to read, where several hold such a table."),
                option("lat", "The latitude of a fixed instrument, in degrees.", new NumberSchema()),
                option("lon", "The longitude of a fixed instrument, in degrees.", new NumberSchema()),
                option(
                        "heightM",
                        "The height above the ground of a fixed instrument or a car's inlet.",
                        new NumberSchema()),
                text("bbox", "Keeps only the rows inside west,south,east,north."),
                option(
                        "qaAbove",
                        "Keeps TROPOMI soundings whose qa_value is above it; 0.5 by default.",
                        new NumberSchema()),
                option("minCnrDb", "Leaves out lidar gates with a lower carrier-to-noise ratio.", new NumberSchema()),
                option(
                                "mapping",
                                "Any number of `column.<canonical>=<header>` and `unit.<canonical>=<unit in the file>`, each a"
                                        + " parameter of its own. The header `none` leaves a column out. Canonical names: "
                                        + fields + ".",
                                new MapSchema().additionalProperties(new StringSchema()))
                        .style(Parameter.StyleEnum.FORM)
                        .explode(true)
                        .example(Map.of()));
    }

    private static Parameter text(String name, String description) {
        return option(name, description, new StringSchema());
    }

    private static Parameter choice(String name, String description, List<String> values) {
        return option(name, description, new StringSchema()._enum(values));
    }

    private static Parameter option(String name, String description, Schema<?> schema) {
        return new QueryParameter().name(name).description(description).schema(schema);
    }
}
