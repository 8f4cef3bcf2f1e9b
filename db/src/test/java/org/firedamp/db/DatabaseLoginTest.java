package org.firedamp.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseLoginTest {

    @ParameterizedTest
    @CsvSource({
        "jdbc:postgresql://db:5432/mines, jdbc:postgresql://db:5432/mines, given, secret",
        "postgres://ann:a%40b+c@db/mines?sslmode=require, jdbc:postgresql://db/mines?sslmode=require, ann, a@b+c",
        "jdbc:postgresql://db/mines?user=ann&ssl=true&password=p, jdbc:postgresql://db/mines?ssl=true, ann, p"
    })
    void takesTheLoginOutOfTheAddress(String address, String url, String user, String password) {
        assertThat(DatabaseLogin.parse(address, "given", "secret")).isEqualTo(new DatabaseLogin(url, user, password));
    }

    @Test
    void refusesAnotherAddressWithoutRepeatingIt() {
        assertThatThrownBy(() -> DatabaseLogin.parse("mysql://ann:hidden@db/mines", "", ""))
                .hasMessageContaining("FIREDAMP_DB_URL")
                .hasMessageNotContaining("hidden");
    }
}
