package org.firedamp.service.request;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.paging.Tabular;
import org.firedamp.service.problem.Problem;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Refuses a query parameter that the route does not declare, or one given twice that is no list: a mistyped filter must not quietly
 * widen an answer. A route that takes all parameters as a map checks their names itself.
 */
final class KnownParameters implements HandlerInterceptor {

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route) {
            Optional<Set<String>> declared = declaredBy(route);
            request.getParameterMap().forEach((name, values) -> {
                // A form field of a multipart body has a name here, but no values: only the query gives those.
                if (values == null) {
                    throw Problem.badParameter(
                            name, "The form field '" + name + "' is not read. Give options in the query.");
                }
                if (declared.isPresent() && !declared.get().contains(name)) {
                    String known = declared.get().isEmpty() ? "none" : String.join(", ", declared.get());
                    throw Problem.badParameter(
                            name, "The parameter '" + name + "' is unknown. This route takes " + known + ".");
                }
                if (values.length > 1 && !isList(route, name)) {
                    throw Problem.badParameter(name, "The parameter '" + name + "' is given twice. Give it once.");
                }
                if (Stream.of(values).anyMatch(String::isBlank)) {
                    throw Problem.badParameter(
                            name, "The parameter '" + name + "' is empty. Give it a value or leave it out.");
                }
            });
        }
        return true;
    }

    private static boolean isList(HandlerMethod route, String name) {
        return Stream.of(route.getMethodParameters())
                .anyMatch(parameter -> parameter.getParameterType() == List.class
                        && nameOf(parameter).equals(name));
    }

    private static String nameOf(MethodParameter parameter) {
        RequestParam declared = parameter.getParameterAnnotation(RequestParam.class);
        return declared == null || declared.name().isEmpty()
                ? parameter.getParameter().getName()
                : declared.name();
    }

    private static Optional<Set<String>> declaredBy(HandlerMethod route) {
        Set<String> names = new TreeSet<>();
        for (MethodParameter parameter : route.getMethodParameters()) {
            RequestParam declared = parameter.getParameterAnnotation(RequestParam.class);
            if (declared != null && Map.class.isAssignableFrom(parameter.getParameterType())) {
                return Optional.empty();
            } else if (declared != null) {
                names.add(nameOf(parameter));
            } else if (parameter.getParameterType() == Paging.class) {
                names.addAll(List.of(Paging.LIMIT, Paging.AFTER));
            }
        }
        if (Tabular.class.isAssignableFrom(route.getMethod().getReturnType())) {
            names.add("format");
        }
        return Optional.of(names);
    }
}
