package org.firedamp.service.paging;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.util.List;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

@Configuration(proxyBeanMethods = false)
class PagingConfiguration implements WebMvcConfigurer {
    private final JsonMapper json;

    PagingConfiguration(JsonMapper json) {
        this.json = json;
    }

    /** Last among the converters, so that a caller who accepts anything gets JSON. */
    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.configureMessageConvertersList(list -> list.add(new CsvConverter(json)));
    }

    @Bean
    OperationCustomizer pagingInOpenApi() {
        return PagingConfiguration::describe;
    }

    private static Operation describe(Operation operation, HandlerMethod route) {
        if (List.of(route.getMethod().getParameterTypes()).contains(Paging.class)) {
            operation.addParametersItem(new QueryParameter()
                    .name(Paging.LIMIT)
                    .description("Items on a page, up to " + PagingResolver.LARGEST_LIMIT + ". Default: "
                            + PagingResolver.DEFAULT_LIMIT + " for JSON, the most for CSV.")
                    .schema(new IntegerSchema()));
            operation.addParametersItem(new QueryParameter()
                    .name(Paging.AFTER)
                    .description("The place to go on from, as `next` gives it.")
                    .schema(new StringSchema()));
        }
        if (Tabular.class.isAssignableFrom(route.getMethod().getReturnType())) {
            operation.addParametersItem(new QueryParameter()
                    .name("format")
                    .description("`csv` does what `Accept: text/csv` does.")
                    .schema(new StringSchema()._enum(List.of("json", "csv"))));
        }
        return operation;
    }
}
