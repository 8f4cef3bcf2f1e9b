package org.firedamp.gateway.forwarding;

import org.firedamp.service.peer.Peers;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.JdkClientHttpRequestFactory;

@Configuration(proxyBeanMethods = false)
class ForwardingConfiguration {

    /** With no limit on the wait for an answer: it would have to hold a large upload on a slow line. */
    @Bean
    ClientHttpRequestFactory forwardedRequests() {
        JdkClientHttpRequestFactory requests =
                new JdkClientHttpRequestFactory(new BlockingClient(Peers.directClient()));
        requests.enableCompression(false);
        return requests;
    }

    /** A client that asks before it sends a large body hears of a wrong key before it has sent any. */
    @Bean
    TomcatConnectorCustomizer continueOnlyWhenReading() {
        return connector -> connector.setProperty("continueResponseTiming", "onRead");
    }
}
