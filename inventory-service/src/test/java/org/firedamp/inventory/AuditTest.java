package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.firedamp.inventory.RunningInventory.SERVICE;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.peer;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.peer.AuditMessage;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

class AuditTest {
    @Test
    void aChangeThatIsDeliveredTwiceIsLoggedOnceAndFoundByEachFilter() {
        UUID key = UUID.randomUUID();
        Caller by = new Caller("au-first", Role.ADMIN, key);
        for (int minute = 0; minute < 3; minute++) {
            AuditMessage change = new AuditMessage(
                    UUID.randomUUID(),
                    RunningInventory.at(minute),
                    by,
                    "thing.made",
                    "things/" + minute,
                    "=1+1",
                    null,
                    Map.of("n", minute));
            peer().post(AuditMessage.PATH, change).expect(204);
            peer().post(AuditMessage.PATH, change).expect(204);
            admin().post(AuditMessage.PATH, change).expect(404);
        }

        for (String filter :
                List.of("key=" + key, "organisation=au-first", "action=thing", "action=thing.made", "subject=things")) {
            assertThat(subjects("/api/v1/audit?" + filter)).containsExactly("things/2", "things/1", "things/0");
        }
        assertThat(subjects("/api/v1/audit?subject=thing")).isEmpty();
        assertThat(subjects("/api/v1/audit?action=thing&from=2022-06-14T12:01:00Z&to=2022-06-14T12:02:00Z"))
                .containsExactly("things/1");
        assertThat(subjects(regulator()
                        .get("/api/v1/audit?action=thing&limit=2")
                        .expect(200)
                        .get("next")
                        .asString()))
                .containsExactly("things/0");
        assertThat(regulator().get("/api/v1/audit?subject=things/1&format=csv").text())
                .startsWith("id,at,organisation,role,key,action,subject,reason,before,after")
                .contains("'=1+1,,\"{\"\"n\"\":1}\"");
        partner("au-first").get("/api/v1/audit").expect(403);
        viewer("au-first").get("/api/v1/audit").expect(403);
    }

    @Test
    void aChangeThatIsRolledBackLeavesNoEntry() {
        SERVICE.bean(TransactionTemplate.class).executeWithoutResult(status -> {
            SERVICE.bean(AuditLog.class).record(Caller.PLATFORM, "undone.made", "undone", null, null, 1);
            status.setRollbackOnly();
        });

        assertThat(subjects("/api/v1/audit?subject=undone")).isEmpty();
    }

    @Test
    void theServiceCannotRewriteTheLog() {
        for (String statement :
                List.of("update audit_entry set reason = 'x'", "delete from audit_entry", "truncate audit_entry")) {
            assertThatThrownBy(
                            () -> SERVICE.bean(JdbcClient.class).sql(statement).update())
                    .rootCause()
                    .hasMessageContaining("permission denied");
        }
    }

    private static List<String> subjects(String path) {
        return texts(regulator().get(path).expect(200).get("items"), "/subject");
    }

    @Test
    void aUserOfTheIdentityProviderIsNamed() {
        Api user = RunningInventory.SERVICE.asPeer(new Caller("authority", Role.ADMIN, null, "login|user-17"));
        user.put("/api/v1/facilities/au-user", Map.of("name", "First", "simulated", true))
                .expect(201);
        user.put("/api/v1/facilities/au-user", Map.of("name", "Second", "simulated", true))
                .expect(200);

        JsonNode log = regulator()
                .get("/api/v1/audit?user=login%7Cuser-17")
                .expect(200)
                .get("items");

        assertThat(texts(log, "/action")).containsExactly("facility.changed", "facility.added", "user.first-acted");
        assertThat(texts(log, "/user")).containsOnly("login|user-17");
        assertThat(log.get(0).get("key").isNull()).isTrue();
    }
}
