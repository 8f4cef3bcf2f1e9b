package org.firedamp.service.request;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.firedamp.service.problem.Problem;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Parsed JSON takes many times its size in memory, so a caller's is held to less than the services send each other. */
@ControllerAdvice
class JsonSizeLimit extends RequestBodyAdviceAdapter {
    private final int limitBytes;
    private final HttpServletRequest request;

    JsonSizeLimit(@Value("${firedamp.max-json-size:8MB}") DataSize limit, HttpServletRequest request) {
        limitBytes = Math.toIntExact(limit.toBytes());
        this.request = request;
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return !request.getServletPath().startsWith("/internal/");
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        requireWithinLimit(request.getContentLengthLong());
        byte[] json = message.getBody().readNBytes(limitBytes + 1);
        requireWithinLimit(json.length);
        return new HttpInputMessage() {
            @Override
            public InputStream getBody() {
                return new ByteArrayInputStream(json);
            }

            @Override
            public HttpHeaders getHeaders() {
                return message.getHeaders();
            }
        };
    }

    private void requireWithinLimit(long sizeBytes) {
        if (sizeBytes > limitBytes) {
            throw Problem.tooLarge("The JSON is over the limit of " + limitBytes
                    + " bytes. Send less, or have FIREDAMP_MAX_JSON_SIZE raised.");
        }
    }
}
