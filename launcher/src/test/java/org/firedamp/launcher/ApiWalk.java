package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.firedamp.launcher.RouteTable.Row;
import org.firedamp.launcher.RouteTable.Who;
import org.firedamp.testing.Api;

/** Sends each row of the table as each caller, once, and keeps all that was answered for the tests to judge. */
final class ApiWalk {

    /** @param target as it was sent, with ids in place of their names */
    record Exchange(Row row, Who who, String target, String sentJson, Api.Answer answer) {
        boolean succeeded() {
            return answer.status() < 300;
        }

        @Override
        public String toString() {
            return row.method() + " " + target + " as " + who;
        }
    }

    final ApiDocument document;
    final WalkScene scene;
    final List<Row> rows = RouteTable.read();

    /** The table's own requests. */
    final List<Exchange> listed = new ArrayList<>();

    /** The successful reads again as CSV, and what any route may be asked wrongly. */
    final List<Exchange> further = new ArrayList<>();

    /** What outsiders read before there was any closed data. */
    final List<Exchange> before = new ArrayList<>();

    ApiWalk(String address, String adminKey) throws IOException {
        scene = new WalkScene(address, adminKey);
        document = new ApiDocument(scene.as(Who.NOBODY).get("/v3/api-docs").expect(200));
        for (Row row :
                rows.stream().takeWhile(row -> row.method().equals("GET")).toList()) {
            if (!scene.fill(row.target()).contains("${")) {
                Stream.of(Who.VIEWER, Who.STRANGER).forEach(who -> before.add(send(row, who, "")));
            }
        }
        scene.addClosedData();
        Set<ApiDocument.Operation> seen = new HashSet<>();
        for (Row row : rows) {
            Optional<ApiDocument.Operation> operation = document.operationFor(row.method(), row.target());
            boolean offersCsv = operation
                    .filter(known -> !known.definition()
                            .at("/responses/200/content/text~1csv")
                            .isMissingNode())
                    .isPresent();
            for (Who who : Who.values()) {
                listed.add(send(row, who, ""));
                if (offersCsv && row.statusFor(who) == 200 && (who.isOutsider() || who == Who.ADMIN)) {
                    further.add(send(row, who, "format=csv"));
                }
            }
            if (operation.isPresent() && seen.add(operation.get())) {
                askWrongly(row, offersCsv);
            }
        }
    }

    List<Exchange> all() {
        return Stream.concat(listed.stream(), further.stream()).toList();
    }

    private void askWrongly(Row row, boolean offersCsv) {
        String target = scene.fill(row.target());
        further.add(send(row, Who.ADMIN, offersCsv ? "unheard=of" : "format=csv"));
        if (row.method().equals("GET")) {
            further.add(
                    new Exchange(row, Who.ADMIN, target, "", scene.as(Who.ADMIN).get(target, "Accept", "image/png")));
        }
    }

    private Exchange send(Row row, Who who, String moreQuery) {
        String target = scene.fill(row.target())
                + (moreQuery.isEmpty() ? "" : (row.target().contains("?") ? "&" : "?") + moreQuery);
        boolean isFile = row.body().startsWith("@");
        String json = isFile ? "" : scene.fill(row.body());
        byte[] body = isFile ? scene.file(row.body().substring(1)) : json.getBytes(UTF_8);
        String type = isFile && !row.body().endsWith("-json") ? "application/octet-stream" : ApiDocument.JSON;
        return new Exchange(
                row,
                who,
                target,
                json,
                scene.as(who)
                        .send(
                                row.method(),
                                target,
                                HttpRequest.BodyPublishers.ofByteArray(body),
                                "Content-Type",
                                type));
    }
}
