package org.firedamp.gateway.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;

class LentBodyTest {
    @Test
    void aThreadThatOutlivesTheRequestReadsNothingMoreAndSeesNoCleanEnd() throws IOException {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setContent(new byte[] {1, 2, 3});
        InputStream body;
        try (LentBody lent = new LentBody(request)) {
            body = lent.getInputStream();
            assertThat(body.read()).isEqualTo(1);
        }
        assertThatThrownBy(body::read).isInstanceOf(IOException.class);
        assertThat(request.getInputStream().readAllBytes()).containsExactly(2, 3);
    }
}
