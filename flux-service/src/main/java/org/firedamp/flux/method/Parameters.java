package org.firedamp.flux.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.firedamp.service.problem.JsonProblems;
import org.firedamp.service.problem.Problem;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A job's parameters, checked, with defaults in place of those not given. */
public final class Parameters {
    private final Map<Class<?>, Record> records = new HashMap<>();
    private final ObjectNode asUsed;

    /** A parameter that is null counts as not given. */
    Parameters(EstimationMethod method, JsonNode given, JsonMapper json) {
        asUsed = json.createObjectNode();
        for (Record defaults : defaultsOf(method)) {
            ObjectNode values = json.valueToTree(defaults);
            for (String name : List.copyOf(values.propertyNames())) {
                if (given.hasNonNull(name)) {
                    values.set(name, given.get(name));
                }
            }
            Record read = read(values, defaults.getClass(), json);
            records.put(defaults.getClass(), read);
            asUsed.setAll(json.<ObjectNode>valueToTree(read));
        }
        for (String name : given.propertyNames()) {
            if (!asUsed.has(name)) {
                throw Problem.badParameter(
                        "parameters." + name,
                        "The parameter '" + name + "' is unknown. " + method.id() + " takes "
                                + String.join(", ", asUsed.propertyNames()) + ".");
            }
        }
    }

    static List<Record> defaultsOf(EstimationMethod method) {
        return Stream.concat(
                        method.defaults().stream(),
                        method.needsSources() ? Stream.of(PriorSettings.NONE) : Stream.empty())
                .toList();
    }

    public <R extends Record> R get(Class<R> type) {
        return type.cast(Objects.requireNonNull(records.get(type), type.getName()));
    }

    /** Empty if the method does not take these. */
    public <R extends Record> Optional<R> find(Class<R> type) {
        return Optional.ofNullable(records.get(type)).map(type::cast);
    }

    /** Every parameter in one spelling and order, so equal meanings give equal documents. */
    public JsonNode asUsed() {
        return asUsed.deepCopy();
    }

    private static Record read(ObjectNode values, Class<? extends Record> type, JsonMapper json) {
        requireWhole(values);
        try {
            return json.treeToValue(values, type);
        } catch (ValueInstantiationException refused) {
            if (refused.getCause() instanceof IllegalArgumentException cause) {
                // The records start their refusals with the parameter's name.
                String reason = String.valueOf(cause.getMessage());
                String name = refused.getPath().isEmpty()
                        ? reason.split("\\W", 2)[0]
                        : refused.getPath().get(0).getPropertyName();
                throw Problem.unusable(reason).parameter("parameters." + name);
            }
            throw JsonProblems.explain(refused, "parameters.");
        } catch (JacksonException e) {
            throw JsonProblems.explain(e, "parameters.");
        }
    }

    private static void requireWhole(ObjectNode values) {
        values.forEachEntry((name, value) -> {
            if (value.isArray() && value.valueStream().anyMatch(JsonNode::isNull)) {
                throw Problem.unusable("The list '" + name + "' holds a null. Remove it.")
                        .parameter("parameters." + name);
            }
        });
    }
}
