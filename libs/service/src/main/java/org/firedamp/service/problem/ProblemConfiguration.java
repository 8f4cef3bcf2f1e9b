package org.firedamp.service.problem;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import tools.jackson.databind.json.JsonMapper;

/** Takes error answers away from the frameworks, so that all have one form. */
@Configuration(proxyBeanMethods = false)
class ProblemConfiguration implements WebMvcConfigurer {

    /** A service's own handlers may translate its exceptions. The rest go up to the {@link ProblemFilter}. */
    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        resolvers.removeIf(resolver -> !(resolver instanceof ExceptionHandlerExceptionResolver));
    }

    @Bean
    RequestRejectedHandler rejectedRequests() {
        return (request, response, rejection) -> {
            throw rejection;
        };
    }

    /** For requests so malformed that they never reach a filter. */
    @Bean
    WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> serverErrors(JsonMapper json) {
        return factory -> factory.addContextCustomizers(context -> {
            StandardHost host = (StandardHost) context.getParent();
            host.getPipeline().addValve(new ProblemValve(json));
        });
    }

    private static final class ProblemValve extends ErrorReportValve {
        private final JsonMapper json;

        ProblemValve(JsonMapper json) {
            this.json = json;
        }

        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            HttpStatus status = HttpStatus.resolve(response.getStatus());
            if (status == null
                    || !status.isError()
                    || response.getContentWritten() > 0
                    || !response.setErrorReported()) {
                return;
            }
            String detail = status == HttpStatus.BAD_REQUEST
                    ? "The request is not valid HTTP, or it was cut. Percent-encode spaces and accents in the address."
                    : status.getReasonPhrase() + ".";
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            try {
                Writer writer = response.getReporter();
                if (writer != null) {
                    writer.write(
                            json.writeValueAsString(Problem.of(status, detail).body(null)));
                    response.finishResponse();
                }
            } catch (IOException clientGone) {
                getContainer().getLogger().debug("The client left before its refusal was sent", clientGone);
            }
        }
    }
}
