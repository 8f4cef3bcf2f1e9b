package org.firedamp.gateway.key;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.firedamp.db.SetupException;
import org.junit.jupiter.api.Test;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

class DemoKeysTest {

    static DemoKeys startedWith(Map<String, Object> settings, String... arguments) {
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("test", settings));
        return new DemoKeys(new DefaultApplicationArguments(arguments), environment);
    }

    @Test
    void aSettingCannotTurnThemOn() {
        DemoKeys keys = startedWith(Map.of("server.address", "127.0.0.1", DemoKeys.ARGUMENT, "true"));

        assertThat(keys.pair()).isEmpty();
        assertThat(keys.isVisitor(DemoKeys.PARTNER)).isFalse();
    }

    @Test
    void theyAreRefusedBeyondLoopback() {
        assertThatThrownBy(() -> startedWith(Map.of("server.address", "0.0.0.0"), "--" + DemoKeys.ARGUMENT))
                .isInstanceOf(SetupException.class);
    }
}
