package org.firedamp.service.identity;

import jakarta.servlet.DispatcherType;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.problem.ProblemWriter;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/** Every route needs credentials unless it is listed as open, so a new route cannot be left open by mistake. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    private static final String PEER = "peer";

    @Bean
    AuthenticationManager bearerTokens(Credentials credentials) {
        return request -> credentials
                .identify(String.valueOf(request.getCredentials()))
                .map(identity -> new PreAuthenticatedAuthenticationToken(
                        identity.caller(),
                        "",
                        identity.fromPeer() ? AuthorityUtils.createAuthorityList(PEER) : AuthorityUtils.NO_AUTHORITIES))
                .orElseThrow(() -> new InvalidBearerTokenException("unknown token"));
    }

    @Bean
    SecurityFilterChain routes(
            HttpSecurity http,
            AuthenticationManager bearerTokens,
            Credentials credentials,
            ProblemWriter problems,
            @Value("${firedamp.open-paths:/actuator/health/**}") String[] openPaths) {
        AuthenticationEntryPoint unidentified = (request, response, cause) ->
                problems.write(Problem.unauthorized(credentials.refusal()), request, response);
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .anonymous(nobody -> nobody.principal(Caller.ANONYMOUS))
                .authorizeHttpRequests(paths -> paths.dispatcherTypeMatchers(DispatcherType.ERROR, DispatcherType.ASYNC)
                        .permitAll()
                        .requestMatchers(openPaths)
                        .permitAll()
                        .requestMatchers("/internal/**")
                        .hasAuthority(PEER)
                        .requestMatchers(credentials::admitsAnonymous)
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .oauth2ResourceServer(server -> server.authenticationManagerResolver(request -> bearerTokens)
                        .authenticationEntryPoint(unidentified))
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint(unidentified)
                        .accessDeniedHandler((request, response, cause) ->
                                problems.write(Problem.noSuchRoute(request), request, response)))
                .build();
    }
}
