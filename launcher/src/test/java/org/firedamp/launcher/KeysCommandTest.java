package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.firedamp.testing.StandInPeer.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys, and with them what all commands share: pages, retries and exit codes. */
class KeysCommandTest extends AgainstStandIn {
    static final Reply ISSUED = reply(201, "{`id`: `k1`, `key`: `fd_new`, `organisation`: `a`, `role`: `viewer`}");

    @Test
    void aNewKeyIsAloneOnStandardOutput() {
        answer("/keys", ISSUED);

        Shell.Ran ran = shell.run("keys create a --role viewer").exits(0);

        assertThat(ran.out()).isEqualTo("fd_new\n");
        assertThat(ran.err()).contains("k1").doesNotContain("fd_new");
        assertThat(received("/keys").get(0).json()).hasToString("{\"organisation\":\"a\",\"role\":\"viewer\"}");
    }

    @Test
    void aKeyExpiresAfterSomeDaysOrOnADate() {
        answer("/keys", reply(201, "{`id`: `k1`, `key`: `fd_1`, `expiresAt`: `2100-01-01T00:00:00Z`}"));
        Instant in90Days = Instant.now().plus(Duration.ofDays(90));

        assertThat(shell.run("keys create a --role viewer --expires 2100-01-01")
                        .exits(0)
                        .err())
                .contains("until 2100-01-01 00:00 UTC");
        shell.run("keys create a --role viewer --expires 90d").exits(0);

        assertThat(received("/keys").get(0).json().get("expiresAt").asString()).isEqualTo("2100-01-01");
        assertThat(Instant.parse(
                        received("/keys").get(1).json().get("expiresAt").asString()))
                .isBetween(in90Days.minusSeconds(1), Instant.now().plus(Duration.ofDays(90)));
    }

    @Test
    void aKeyIsAskedForAgainOnlyIfItCannotHaveBeenIssued() {
        answer("/keys", reply(429, "", "Retry-After", "0"), reply(504, "<html>", "Retry-After", "0"), ISSUED);

        assertThat(shell.run("keys create a --role viewer").exits(6).err()).contains("HTTP 504");
        assertThat(received("/keys")).hasSize(2);
    }

    @Test
    void listsAllPagesThroughABusySpell() {
        answer(
                "/keys",
                reply(200, "{`items`: [{`id`: `k1`, `organisation`: `b`}], `next`: `/api/v1/keys?after=k1`}"),
                reply(503, "{`detail`: `The database is down.`}", "Retry-After", "Thu, 01 Jan 2015 00:00:00 GMT"),
                reply(200, "{`items`: [{`id`: `k2`, `organisation`: `a`, `revokedAt`: `2022-06-14T12:00:30Z`}]}"));

        Shell.Ran ran = shell.run("keys list").exits(0);

        assertThat(ran.out()).isEqualTo("""
                id  organisation  revoked (UTC)
                k2  a             2022-06-14 12:00
                k1  b
                """);
        assertThat(ran.err()).contains("Trying again", "The database is down.");
        assertThat(received("/keys").get(2).uri().getQuery()).isEqualTo("after=k1");
    }

    @Test
    void csvPagesWithDifferentColumnsBecomeOneTable() {
        Reply first = reply(200, "id,role\r\nk1,`a,b`\r\n");
        answer(
                "/keys",
                new Reply(
                        200,
                        first.body(),
                        Map.of("Content-Type", "text/csv", "Link", "</api/v1/keys?after=k1>; rel=\"next\"")),
                reply(200, "id,note,role\r\nk2,x,c\r\n", "Content-Type", "text/csv;charset=UTF-8"));

        assertThat(shell.run("keys list --csv").exits(0).out()).isEqualTo("id,role,note\r\nk1,\"a,b\",\r\nk2,c,x\r\n");
    }

    @Test
    void aPauseLongerThanThePatienceIsNotSatOut() {
        answer("/keys", reply(429, "{`detail`: `Too fast.`}", "Retry-After", "3600"));

        assertThat(shell.run("keys list").exits(6).err()).contains("3600 s", "--retry-for", "Too fast.");
        assertThat(received("/keys")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"400, 2", "403, 4", "404, 5", "409, 3", "413, 3", "422, 3", "500, 1", "503, 6"})
    void aProblemBecomesAMessageAndAnExitCode(int status, int code) {
        answer("/keys", reply(status, "{`detail`: `Cause and remedy.`}"));

        Shell.Ran ran = shell.run("keys list --json --retry-for 0").exits(code);

        assertThat(ran.err()).endsWith("firedamp: Cause and remedy.\n");
        assertThat(ran.out()).isEmpty();
    }

    @Test
    void aRefusedKeyNamesTheSettingWhetherOrNotABodyWasSent() {
        answer("/keys", reply(401, "{`detail`: `Send a header.`}", "WWW-Authenticate", "Bearer"));

        assertThat(shell.run("keys list").exits(4).err()).contains("revoked", "FIREDAMP_KEY");
        assertThat(shell.run("keys create a --role viewer").exits(4).err()).contains("FIREDAMP_KEY");
    }

    @Test
    void somethingElseAtTheAddressAndNothingAtAllAreToldApart() {
        answer("/keys", "<html>Welcome</html>");
        assertThat(shell.run("keys list").exits(1).err()).contains("does not answer as a Firedamp gateway");

        gateway.close();
        assertThat(shell.run("keys list").exits(6).err()).contains("No answer from " + gateway.address());
    }

    @Test
    void revokingTellsWhatWasDoneBeforeAFailure() {
        UUID known = new UUID(1, 1);
        answer("/keys/" + known, reply(204, ""));

        assertThat(shell.run("keys revoke", known, new UUID(2, 2)).exits(5).out())
                .isEqualTo("Revoked " + known + "\n");
        assertThat(received("/keys/" + known).get(0).method()).isEqualTo("DELETE");
    }

    @ParameterizedTest
    @CsvSource({"upload", "run", "compare", "report", "keys", "keys create", "keys list", "keys revoke"})
    void helpHasExamplesAndExitCodes(String command) {
        assertThat(shell.run(command + " --help").exits(0).out())
                .contains("Examples:", "Exit codes:")
                .containsPattern("(?s)Examples:.*firedamp " + command);
    }

    @Test
    void aMistypedOptionOrCommandIsAUsageError() {
        assertThat(shell.run("keys list --jsno").exits(2).err()).contains("--jsno", "Did you mean --json");
        assertThat(shell.run("kyes").exits(2).err()).contains("upload", "demo", "keys");
        assertThat(shell.run("keys").exits(2).err()).contains("create", "revoke");
        shell.run("keys list --json --csv").exits(2);
    }
}
