package org.moveover.portal.accounts;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.moveover.zone.json.Json;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.web.filter.OncePerRequestFilter;

/** Makes a token's actor the principal of an API request, and tells a client without one what is missing. */
final class BearerTokens extends OncePerRequestFilter implements AuthenticationEntryPoint {
    private static final String SCHEME = "Bearer ";

    private final Tokens tokens;
    private final SecurityContextHolderStrategy contexts;

    BearerTokens(Tokens tokens, SecurityContextHolderStrategy contexts) {
        this.contexts = contexts;
        this.tokens = tokens;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        keyOf(request)
                .flatMap(tokens::bearerOf)
                .map(actor -> UsernamePasswordAuthenticationToken.authenticated(actor, null, List.of()))
                .ifPresent(bearer -> contexts.setContext(new SecurityContextImpl(bearer)));
        chain.doFilter(request, response);
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        String cause = keyOf(request).isPresent()
                ? "the token is unknown or revoked"
                : "send a token in the header Authorization: Bearer TOKEN";
        response.setStatus(HttpStatus.UNAUTHORIZED.value());
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, SCHEME.strip());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream()
                .print(Json.write(Json.object()
                        .put("title", HttpStatus.UNAUTHORIZED.getReasonPhrase())
                        .put("status", HttpStatus.UNAUTHORIZED.value())
                        .put("detail", cause)));
    }

    private static Optional<String> keyOf(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(header -> header.substring(SCHEME.length()).strip());
    }
}
