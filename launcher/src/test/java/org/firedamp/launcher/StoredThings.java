package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.firedamp.launcher.demo.SimulatedFiles;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.testing.Api;
import tools.jackson.databind.JsonNode;

/** Stores one of each kind of thing, all simulated and in the open sea, and notes the routes that read them back. */
final class StoredThings {
    static final String API = "/api/v1";
    static final String PENDING_RATES = "/sources/simulated-b/hourly?from=2024-06-12T00:00:00Z&to=2024-06-13T00:00:00Z";

    private static final Position SHAFT = new Position(-40, -20);
    private static final Map<String, String> REASON = Map.of("reason", "Simulated decision.");
    private static final Path GRIDS =
            Launched.CHECKOUT.resolve("inventory-service/src/test/resources/org/firedamp/inventory/grids");

    private final Api admin;
    private final List<String> routes = new ArrayList<>();
    private String flight = "";

    StoredThings(Api admin) {
        this.admin = admin;
    }

    /** Gives the routes, below {@link #API}. */
    List<String> store() throws IOException {
        keys();
        mine();
        datasetsAndJobs();
        outsideEstimates();
        registers();
        grids();
        routes.addAll(List.of("/facilities", "/sources", "/inventories", "/regions", "/links", "/audit"));
        return routes;
    }

    private void keys() {
        JsonNode revoked = admin.post(API + "/keys", Map.of("organisation", "simulated-operator", "role", "partner"))
                .expect(201);
        admin.delete(API + "/keys/" + revoked.get("id").asString()).expect(204);
        admin.post(API + "/keys", Map.of("organisation", "simulated-authority", "role", "regulator"))
                .expect(201);
        routes.add("/keys");
    }

    private void mine() {
        put("/facilities/simulated", """
                {"name": "Simulated mine, Łęg", "lat": -40, "lon": -20, "operator": "simulated-operator", "simulated": true}""");
        put("/sources/simulated-a", """
                {"name": "Simulated shaft A", "facility": "simulated", "type": "ventilation-shaft", "lat": -40, "lon": -20,
                 "leakPercent": 2, "activeFrom": "2020-01-01"}""");
        put("/sources/simulated-b", """
                {"name": "Simulated station B", "facility": "simulated", "type": "drainage-station"}""");
        put("/facilities/simulated/coal/2024", """
                {"ktCoal": 1000, "cokingPercent": 90}""");
        put("/regions/simulated", """
                {"name": "Simulated basin", "bbox": [-21, -41, -19, -39], "simulated": true}""");
        put("/regions/simulated/totals/report", """
                {"name": "Simulated total", "year": 2024, "ktPerYear": 45, "citation": "Simulated report"}""");
    }

    private void datasetsAndJobs() {
        dataset("shaft-sensors&source=simulated-a", SimulatedFiles.shaftSensors(1200, 1));
        flight =
                dataset("in-situ", SimulatedFiles.flight(Scenario.helicopter(SHAFT, SimulatedFiles.TAKE_OFF, 1200), 3));
        String job = submit("curtain-mass-balance", Map.of("inletDelayS", 5));
        String estimate = "/estimates/"
                + awaitAnswer(job + "/result").at("/estimates/0/id").asString();
        awaitAnswer(estimate);
        admin.put(API + estimate + "/publication", REASON).expect(200);
        String failed = submit(
                "curtain-mass-balance",
                Map.of("end", SimulatedFiles.TAKE_OFF.plusSeconds(120).toString()));
        await().atMost(Launched.PATIENCE)
                .until(() -> admin.get(API + failed)
                        .expect(200)
                        .get("status")
                        .asString()
                        .equals("failed"));
        routes.addAll(List.of(job, job + "/result", failed, estimate, "/sources/simulated-a/records"));
        routes.add(PENDING_RATES.replace("simulated-b", "simulated-a"));
    }

    private void outsideEstimates() {
        upload("/estimates?campaign=simulated-table&method=drone&citation=Simulated+report", """
                source,start,end,rate_kg_h,sigma_kg_h
                simulated-a,2024-06-14T07:15:00Z,2024-06-14T09:15:00Z,840.5,90
                simulated-a,2024-06-15T07:15:00Z,2024-06-15T09:15:00Z,9000,
                """);
        upload("/estimates?campaign=simulated-plumes&citation=Simulated+plumes", """
                id_plume,satellite,tile_date,lat,lon,sector,ch4_fluxrate,ch4_fluxrate_std,last_update
                simulated-1,EMIT - NASA,2023-08-11T12:25:06,-45,-20,Coal,3000,500,2024-01-01T00:00:00
                """);
        JsonNode table = admin.get(API + "/estimates?campaign=simulated-table")
                .expect(200)
                .get("items");
        String wrong = "/estimates/" + table.get(1).get("id").asString();
        admin.put(API + wrong + "/retraction", REASON).expect(200);
        routes.addAll(List.of(
                wrong,
                wrong + "/original",
                "/estimates?campaign=simulated-table",
                "/estimates?campaign=simulated-plumes"));
    }

    /** The registers, and points that quote them, cannot be marked as simulated, so their names say it. */
    private void registers() {
        inventory("e-prtr", "year=2024", """
                reportingYear,mainActivityCode,FacilityInspireId,facilityName,city,Latitude,Longitude,medium,Pollutant,Releases
                2024,3(a),SIMULATED/1,KWK Simulated Albatross,Nowhere,-42.01,-20,AIR,CH4,3000000
                """);
        inventory("gem", "year=2024", """
                GEM Mine ID,Mine Name,Status,Production (Mtpa),Year of Production,Latitude,Longitude,\
                Reported Coal Mine Methane Emissions (thousand tonnes CH4),Year of Reported Coal Mine Methane Emissions
                S1,Simulated Albatross Coal Mine,Operating,2.4,2024,-42,-20,3.5,2024
                """);
        inventory("gem", "", """
                {"type": "FeatureCollection", "features": [
                  {"type": "Feature", "properties": {"id": "S1.B1", "GEM Mine ID": "S1", "Mine Name": "Simulated Albatross",
                    "mine feature category": "mine boundary", "mine feature subcategory": "underground"},
                   "geometry": {"type": "Polygon", "coordinates": [[[-20.1, -42.1], [-19.9, -42.1], [-20, -41.9], [-20.1, -42.1]]]}},
                  {"type": "Feature", "properties": {"id": "S1.P1", "GEM Mine ID": "S1", "Mine Name": "Simulated Albatross",
                    "mine feature category": "ventilation system", "mine feature subcategory": "shaft", "description": "Shaft I"},
                   "geometry": {"type": "Point", "coordinates": [-20, -42]}}]}""");
        inventory("points&simulated=true", "year=2024", """
                name,mine,lat,lon,year,ch4_kt_per_year
                Simulated shaft A,simulated,-40,-20,2024,10.5
                """);
        inventory("comet", "year=2024", """
                name,mine,lat,lon,year,ch4_kt_per_year,InspireId
                Simulated shaft,Simulated Tern,-43,-20,2024,12.5,SIMULATED/2
                """);
        inventory("comet&simulated=true&timezone=UTC", "", """
                name,lat,lon,time,CH4 (t/h)
                Simulated shaft A,-40,-20,2024-06-14 07:00,1
                Simulated shaft A,-40,-20,2024-06-14 08:00,3
                """);
        String link = admin.get(API + "/links?status=proposed")
                .expect(200)
                .at("/items/0/id")
                .asString();
        admin.post(API + "/links/" + link + "/confirm", REASON).expect(200);
        for (JsonNode facility : admin.get(API + "/facilities").expect(200).get("items")) {
            String route = "/facilities/" + facility.get("id").asString();
            routes.addAll(List.of(route + "/figures", route + "/coal/2024"));
        }
        routes.add("/outlines?bbox=-21,-43,-19,-41");
    }

    private void grids() throws IOException {
        inventory("cams&simulated=true&year=2016", "year=2016", Files.readAllBytes(GRIDS.resolve("simulated-list.nc")));
        inventory(
                "edgar&simulated=true&year=1990&sector=TOTALS",
                "bbox=-32,-45,-13,-31",
                Files.readAllBytes(GRIDS.resolve("simulated-world.nc")));
    }

    /** The caller holds both back, so that the backup has a job and a message that are under way. Gives the job. */
    String beginPendingWork() {
        dataset("shaft-rates&source=simulated-b", """
                start,end,rate_kg_h,sigma_kg_h
                2024-06-12T09:00:00Z,2024-06-12T10:00:00Z,321,10
                """);
        return submit("binned-mass-balance", Map.of("inletDelayS", 5));
    }

    private String submit(String method, Map<String, ?> parameters) {
        Map<String, ?> request = Map.of(
                "method",
                method,
                "sources",
                List.of("simulated-a"),
                "datasets",
                List.of(flight),
                "parameters",
                parameters);
        return "/jobs/"
                + admin.post(API + "/jobs", request).expect(202).get("id").asString();
    }

    private JsonNode awaitAnswer(String route) {
        return await().atMost(Launched.PATIENCE)
                .until(
                        () -> admin.get(API + route),
                        answer -> !List.of(404, 409).contains(answer.status()))
                .expect(200);
    }

    private void put(String route, String json) {
        admin.put(API + route, json).expect(201);
        routes.add(route);
    }

    private JsonNode upload(String route, String file) {
        return admin.upload(API + route, file).expect(201);
    }

    private String dataset(String kind, String file) {
        String id = upload("/datasets?campaign=simulated&name=Simulated&kind=" + kind, file)
                .get("id")
                .asString();
        routes.addAll(
                List.of("/datasets/" + id, "/datasets/" + id + "/original", "/datasets/" + id + "/rows?format=csv"));
        return id;
    }

    private void inventory(String type, String total, String file) {
        inventory(type, total, file.getBytes(UTF_8));
    }

    /** @param total the query of its total, or nothing if it has none */
    private void inventory(String type, String total, byte[] file) {
        JsonNode imported = admin.upload(API + "/inventories?name=Simulated&type=" + type, file)
                .expect(201);
        String route = "/inventories/" + imported.get("id").asString();
        routes.addAll(List.of(route, route + "/original"));
        if (!total.isEmpty()) {
            routes.add(route + "/total?" + total);
        }
    }
}
