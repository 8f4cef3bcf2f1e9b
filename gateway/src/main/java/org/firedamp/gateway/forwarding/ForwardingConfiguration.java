package org.firedamp.gateway.forwarding;

import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.util.Timeout;
import org.firedamp.service.peer.Peers;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;
import org.springframework.http.client.JdkClientHttpRequestFactory;

@Configuration(proxyBeanMethods = false)
class ForwardingConfiguration {

    private static final int TOMCAT_THREADS = 200;

    /** Sends on the calling thread alone, which makes a small read far cheaper than with Java's own client. */
    @Bean
    CloseableHttpClient readingClient() {
        return HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setMaxConnTotal(TOMCAT_THREADS)
                        .setMaxConnPerRoute(TOMCAT_THREADS)
                        .setDefaultSocketConfig(SocketConfig.custom()
                                .setSoTimeout(Timeout.DISABLED)
                                .build())
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(Timeout.of(Peers.CONNECT_LIMIT))
                                .build())
                        .build())
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .setDefaultRequestConfig(
                        RequestConfig.custom().setProtocolUpgradeEnabled(false).build())
                .disableAutomaticRetries()
                .disableRedirectHandling()
                .disableContentCompression()
                .disableCookieManagement()
                .disableAuthCaching()
                .build();
    }

    /**
     * With no limit on the wait for an answer: it would have to hold a large upload on a slow line. Writes take Java's
     * client, which hears a refusal while it is still sending.
     */
    @Bean
    ClientHttpRequestFactory forwardedRequests(CloseableHttpClient readingClient) {
        ClientHttpRequestFactory reads = new HttpComponentsClientHttpRequestFactory(readingClient);
        JdkClientHttpRequestFactory writes = new JdkClientHttpRequestFactory(new BlockingClient(Peers.directClient()));
        writes.enableCompression(false);
        return (uri, method) -> (method.equals(HttpMethod.GET) ? reads : writes).createRequest(uri, method);
    }

    /** A client that asks before it sends a large body hears of a wrong key before it has sent any. */
    @Bean
    TomcatConnectorCustomizer continueOnlyWhenReading() {
        return connector -> connector.setProperty("continueResponseTiming", "onRead");
    }
}
