package org.firedamp.gateway.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import jakarta.servlet.ServletException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class TileServerTest {

    static String policyWith(TileServer server) throws IOException, ServletException {
        MockHttpServletResponse answer = new MockHttpServletResponse();
        new DashboardFiles()
                .dashboardPolicy(server)
                .getFilter()
                .doFilter(new MockHttpServletRequest(), answer, new MockFilterChain());
        return answer.getHeader("Content-Security-Policy");
    }

    @Test
    void thereIsNoneUnlessItIsSet() throws Exception {
        TileServer none = new TileServer("", "");

        assertThat(none.tiles()).isEmpty();
        assertThat(policyWith(none)).contains("img-src 'self';");
    }

    @Test
    void thePolicyAllowsItsImagesAndNothingElseOfIt() throws Exception {
        TileServer server = new TileServer(" http://127.0.0.1:8099/{z}/{x}/{y}.png?style=grey ", "Own survey");

        assertThat(server.tiles())
                .contains(new TileServer.Tiles("http://127.0.0.1:8099/{z}/{x}/{y}.png?style=grey", "Own survey"));
        assertThat(policyWith(server))
                .contains("img-src 'self' http://127.0.0.1:8099;")
                .containsOnlyOnce("127.0.0.1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1/{z}/{x}/{y}.png",
                "http://127.0.0.1/tiles",
                "http://{s}.localhost/{z}/{x}/{y}.png",
                "http://name:word@127.0.0.1/{z}/{x}/{y}.png",
                "http://127.0.0.1; http://localhost/{z}/{x}/{y}.png"
            })
    void anAddressThatIsNoTemplateOfOneHostIsRefused(String url) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TileServer(url, ""))
                .withMessageContaining("FIREDAMP_TILE_URL");
    }
}
