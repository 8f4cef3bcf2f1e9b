package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.RunningInventory.OPERATOR;
import static org.firedamp.inventory.RunningInventory.SERVICE;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.importEstimates;
import static org.firedamp.inventory.RunningInventory.jobEstimate;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.sendEstimates;
import static org.firedamp.inventory.RunningInventory.sendRates;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.service.peer.PublicAddress;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A comment that starts with a slash names the abstract tests of OGC 17-069r4, Annex A, that a method carries out. */
class OgcTest {
    private static final String COLLECTIONS = "/ogc/collections/";
    private static final String GEOJSON = "application/geo+json";

    /** Simulated mines in the Pacific, on both sides of the antimeridian. */
    @BeforeAll
    static void register() {
        facility("gis-east", ", `lat`: -30, `lon`: 179");
        facility("gis-west", "");
        facility("gis-nowhere", "");
        source("gis-east-1", "gis-east", ", `lat`: -30.5, `lon`: 179.5");
        source("gis-west-1", "gis-west", ", `lat`: -31, `lon`: -179");
        source("gis-west-2", "gis-west", ", `lat`: -32, `lon`: -178, `activeTo`: `2019-12-31`");
        source("gis-nowhere-1", "gis-nowhere", "");
        admin().upload("/api/v1/inventories?type=points&simulated=true", """
                        name,lat,lon,year,ch4_kt_per_year
                        a,-31,-179,2018,1
                        b,-32,-178,2018,2.5
                        a,-31,-179,2019,4
                        """).expect(201);
        importEstimates(
                        partner("gis-a"),
                        "campaign=gis",
                        "gis-east-1,2018-06-01T10:00:00Z,2018-06-01T11:00:00Z,100,10",
                        "gis-west-1+gis-west-2,2019-06-02T10:00:00Z,2019-06-02T11:00:00Z,2000,20",
                        "gis-nowhere-1,2018-06-03T10:00:00Z,2018-06-03T11:00:00Z,300,")
                .expect(201);
    }

    /** /root-op, /root-success, /api-definition-op, /api-definition-success, /conformance-op, /conformance-success */
    @Test
    void theLandingPageLeadsToEverythingInTheTypeThatItsLinksName() {
        JsonNode links = viewer("gis").get("/ogc/").expect(200).get("links");

        assertThat(texts(links, "/rel")).containsExactly("self", "service-desc", "conformance", "data");
        links.forEach(OgcTest::follow);
        assertThat(texts(follow(links.get(2)).get("conformsTo"), ""))
                .containsExactly(
                        "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/core",
                        "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/geojson");
        assertThat(texts(
                        get("/ogc", PublicAddress.HEADER, "https://a.example/fd")
                                .get("links"),
                        "/href"))
                .allMatch(href -> href.startsWith("https://a.example/fd/ogc"));
    }

    /** /fc-bbox-definition, /fc-time-definition, /fc-limit-definition, /query-param-unknown */
    @Test
    void everyDefinedRouteNeedsAKeyTakesALastSlashAndRefusesOtherParameters() {
        JsonNode definition = get("/ogc/api");

        assertThat(definition.at("/components/parameters/limit/schema"))
                .hasToString("{\"type\":\"integer\",\"minimum\":1,\"default\":1000,\"maximum\":10000}");
        assertThat(List.of("bbox", "datetime", "limit"))
                .allSatisfy(name -> assertThat(
                                definition.at("/components/parameters/" + name).toString())
                        .contains("\"in\":\"query\"", "\"required\":false", "\"style\":\"form\",\"explode\":false"));
        assertThat(definition.get("paths").propertyNames()).hasSize(8).allSatisfy(template -> {
            String path = "/ogc"
                    + template.replace("{collectionId}", "sources")
                            .replace("{featureId}", "gis-east-1")
                            .replaceFirst("/$", "");
            get(path + "/?f=json");
            regulator().get(path + "?colour=red").expect(400);
            new Api(SERVICE.address(), () -> "").get(path).expect(401);
        });
    }

    /** /fc-md-op, /fc-md-success, /fc-md-links, /fc-md-items, /fc-md-items-links, /fc-md-extent, /sfc-md-op, /sfc-md-success */
    @Test
    void eachCollectionIsDescribedAlikeInBothPlacesAndItsExtentHoldsItsFeatures() {
        JsonNode all = get("/ogc/collections");

        assertThat(follow(link(all, "self").orElseThrow())).isEqualTo(all);
        assertThat(texts(all.get("collections"), "/id")).containsExactly("facilities", "sources", "estimates");
        for (JsonNode collection : all.get("collections")) {
            assertThat(follow(link(collection, "self").orElseThrow())).isEqualTo(collection);
            assertThat(collection.get("itemType").asString()).isEqualTo("feature");
            JsonNode box = collection.requiredAt("/extent/spatial/bbox/0");
            JsonNode features = follow(link(collection, "items").orElseThrow()).get("features");
            assertThat(features.findValues("coordinates")).isNotEmpty().allSatisfy(point -> {
                assertThat(point.get(0).asDouble())
                        .isBetween(box.get(0).asDouble(), box.get(2).asDouble());
                assertThat(point.get(1).asDouble())
                        .isBetween(box.get(1).asDouble(), box.get(3).asDouble());
            });
            assertThat(features.at("/0/properties").propertyNames())
                    .containsExactlyElementsOf(
                            follow(link(collection, "describedby").orElseThrow())
                                    .at("/properties/properties/properties")
                                    .propertyNames());
            assertThat(features.findValues("properties"))
                    .allMatch(properties -> properties.valueStream().allMatch(JsonNode::isValueNode));
        }
        JsonNode interval = all.requiredAt("/collections/2/extent/temporal/interval/0");
        assertThat(Instant.parse(interval.get(0).asString())).isBeforeOrEqualTo("2018-06-01T10:00:00Z");
        assertThat(Instant.parse(interval.get(1).asString())).isAfterOrEqualTo("2019-06-02T11:00:00Z");
    }

    /** /fc-bbox-response, /fc-time-response, /crs84 */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bbox=179,-31,180,-30                                       | 100.0 300.0
            bbox=179.5,-30.5,179.5,-30.5                               | 100.0 300.0
            bbox=179,-33,0,-178.2,-30,10                               | 100.0 2000.0 300.0
            bbox=-178.6,-33,179.4,-30                                  | 2000.0 300.0
            bbox=-180,85,180,90                                        | 300.0
            datetime=2018-06-01T11:00:00Z                              | 100.0
            datetime=2018-06-01t12:30:00+02:00                         | 100.0
            datetime=2018-06-03                                        | 300.0
            datetime=2018-06-01T11:00:01Z/2019-06-02T10:00:00Z         | 2000.0 300.0
            datetime=../2018-06-02T00:00:00Z                           | 100.0
            datetime=0000-01-01T00:00:00Z%2F2018-06-02T00:00:00Z       | 100.0
            datetime=2019-01-01T00:00:00Z/                             | 2000.0
            datetime=/2018-12-31&bbox=-179,-33,-178,-30                | 300.0
            """)
    void filtersHoldTheirEdgesAndABoxKeepsWhatHasNoPosition(String query, String rates) {
        assertThat(ratesSeenBy(regulator(), query)).containsExactlyInAnyOrder(rates.split(" "));
    }

    @Test
    void aSourceIsInTheTimeOfItsUseAndAFacilityInAny() {
        assertThat(ownIds("sources/items?datetime=2019-12-31T23:00:00Z")).contains("gis-west-2");
        assertThat(ownIds("sources/items?datetime=2020-01-01"))
                .containsExactly("gis-west-1", "gis-east-1", "gis-nowhere-1");
        assertThat(ownIds("facilities/items?datetime=1900-01-01"))
                .containsExactly("gis-west", "gis-east", "gis-nowhere");
    }

    /** /query-param-invalid */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "limit=0",
                "limit=ten",
                "limit=",
                "limit=1&limit=2",
                "bbox=1,2,3",
                "bbox=0,5,1,4",
                "bbox=0,0,181,1",
                "bbox=NaN,0,1,1",
                "datetime=2018-06-01T10:00:00",
                "datetime=2018-02-30",
                "datetime=../..",
                "datetime=2019-01-01/2018-01-01",
                "datetime=2017-01-01/2018-01-01/2019-01-01",
                "after=x",
                "f=html"
            })
    void anInvalidValueIsRefusedByName(String query) {
        assertThat(regulator()
                        .get(COLLECTIONS + "sources/items?" + query)
                        .expect(400)
                        .get("parameter")
                        .asString())
                .isEqualTo(query.substring(0, query.indexOf('=')));
    }

    /** /fc-op, /fc-response, /fc-links, /fc-limit-response, /fc-timeStamp, /fc-numberMatched, /fc-numberReturned */
    @Test
    void pagesKeepTheFilterAndGiveEachFeatureOnce() {
        String items = COLLECTIONS + "sources/items?bbox=179,-33,-177,-30&limit=";
        JsonNode whole = get(items + "99999999999");
        int limit = whole.get("numberMatched").asInt() / 3;
        Instant before = Instant.now().minusSeconds(1);

        List<String> paged = new ArrayList<>();
        for (JsonNode page = get(items + limit); page != null; ) {
            assertThat(page.get("type").asString()).isEqualTo("FeatureCollection");
            assertThat(page.get("numberMatched")).isEqualTo(whole.get("numberMatched"));
            assertThat(page.get("numberReturned").asInt())
                    .isEqualTo(page.get("features").size())
                    .isBetween(1, limit);
            assertThat(Instant.parse(page.get("timeStamp").asString())).isBetween(before, Instant.now());
            assertThat(follow(link(page, "self").orElseThrow()).get("features")).isEqualTo(page.get("features"));
            paged.addAll(texts(page.get("features"), "/id"));
            page = link(page, "next").map(OgcTest::follow).orElse(null);
        }

        assertThat(paged)
                .isEqualTo(texts(whole.get("features"), "/id"))
                .hasSize(whole.get("numberMatched").asInt());
    }

    /** /f-op, /f-success, /f-links */
    @Test
    void aFeatureHasItsLatestFigureAndAPositionOnlyWhereOneIsKnown() {
        JsonNode mine = get(COLLECTIONS + "facilities/items/gis-west");

        assertThat(follow(link(mine, "self").orElseThrow())).isEqualTo(mine);
        assertThat(follow(link(mine, "collection").orElseThrow()).get("id").asString())
                .isEqualTo("facilities");
        assertThat(mine.get("geometry")).hasToString("{\"type\":\"Point\",\"coordinates\":[-178.5,-31.5]}");
        assertThat(mine.get("properties").toString())
                .contains("\"simulated\":true", "\"year\":2019,\"ktPerYear\":4.0", "centre-of-parts");
        assertThat(get(COLLECTIONS + "sources/items/gis-west-2")
                        .get("properties")
                        .toString())
                .contains("\"year\":2018,\"ktPerYear\":2.5");
        JsonNode unplaced = get(COLLECTIONS + "facilities/items/gis-nowhere");
        assertThat(List.of("/geometry", "/properties/ktPerYear", "/properties/placedBy"))
                .allMatch(field -> unplaced.at(field).isNull());
        regulator().get(COLLECTIONS + "facilities/items/absent").expect(404);
        regulator().get(COLLECTIONS + "absent/items").expect(404);
    }

    @Test
    void aMinesVerdictIsThatOfItsReportForTheSameKey() {
        mine("layer-verdict");
        sendRates("layer-verdict", OPERATOR, 0, 10.0, new double[] {0, 60, 100});
        sendEstimates("gis-a", "curtain", UUID.randomUUID(), 0, jobEstimate(1000, "layer-verdict"));

        assertThat(Stream.of(regulator(), viewer("gis")).map(caller -> {
                    JsonNode shown = caller.get(COLLECTIONS + "facilities/items/layer-verdict")
                            .expect(200)
                            .get("properties");
                    assertThat(shown.get("verdict"))
                            .isEqualTo(caller.get("/api/v1/facilities/layer-verdict/report")
                                    .expect(200)
                                    .get("verdict"));
                    return shown.get("verdict").asString() + " " + shown.get("verdictYear");
                }))
                .containsExactly("higher 2022", "no-data null");
    }

    @Test
    void totalsLieInTheMiddleOfTheirMineOrRegion() {
        facility("layer-total", ", `lat`: -40, `lon`: -150");
        admin().put(
                        "/api/v1/regions/layer-basin",
                        "{\"name\": \"b\", \"simulated\": true, \"bbox\": [-152, -42, -150, -40]}")
                .expect(201);
        partner("gis-c").upload("/api/v1/estimates?campaign=layer-totals", """
                facility,region,start,end,rate_kg_h
                layer-total,,1991-06-01T10:00:00Z,1991-06-01T11:00:00Z,1
                ,layer-basin,1991-06-01T10:00:00Z,1991-06-01T11:00:00Z,2
                """).expect(201);

        assertThat(get(COLLECTIONS + "estimates/items?datetime=1991-06-01").get("features"))
                .map(total -> total.at("/properties/subject").asString() + total.at("/geometry/coordinates"))
                .containsExactlyInAnyOrder("facility[-150.0,-40.0]", "region[-151.0,-41.0]");
    }

    @Test
    void anEstimateIsHiddenFromOthersEverywhereUntilItIsPublished() {
        source("gis-secret", "gis-east", ", `lat`: -30.7, `lon`: 179.7");
        // Earlier than any other test's estimate, so that it alone can set the start of the extent.
        importEstimates(partner("gis-b"), "campaign=secret", "gis-secret,1961-06-01T10:00:00Z,1961-06-01T11:00:00Z,7,1")
                .expect(201);
        String items = COLLECTIONS + "estimates/items?datetime=1961-06-01";
        String id = partner("gis-b").get(items).expect(200).at("/features/0/id").asString();

        for (Api other : List.of(partner("gis-a"), viewer("gis-b"))) {
            assertThat(other.get(items).expect(200).get("numberMatched").asInt())
                    .isZero();
            assertThat(other.get(COLLECTIONS + "estimates").text()).doesNotContain("1961-06");
            other.get(COLLECTIONS + "estimates/items/" + id).expect(404);
        }
        regulator()
                .put("/api/v1/estimates/" + id + "/publication", Map.of("reason", "Checked."))
                .expect(200);

        viewer("gis").get(COLLECTIONS + "estimates/items/" + id).expect(200);
        assertThat(viewer("gis").get(COLLECTIONS + "estimates").text()).contains("1961-06");
    }

    private static JsonNode get(String path, String... headers) {
        return regulator().get(path, headers).expect(200);
    }

    private static Optional<JsonNode> link(JsonNode document, String relation) {
        return document.get("links")
                .valueStream()
                .filter(link -> link.get("rel").asString().equals(relation))
                .findFirst();
    }

    private static JsonNode follow(JsonNode link) {
        String href = link.get("href").asString();
        String type = link.get("type").asString();
        assertThat(href).startsWith(SERVICE.address());
        Api.Answer answer = regulator().get(href.substring(SERVICE.address().length()), "Accept", type);
        assertThat(answer.headers().firstValue("Content-Type")).hasValue(type);
        return answer.expect(200);
    }

    private static List<String> ratesSeenBy(Api caller, String query) {
        return caller
                .get(COLLECTIONS + "estimates/items?limit=10000&" + query, "Accept", GEOJSON)
                .expect(200)
                .findValues("properties")
                .stream()
                .filter(estimate -> estimate.get("campaign").asString("").equals("gis"))
                .map(estimate -> estimate.get("rateKgPerHour").asString())
                .toList();
    }

    private static List<String> ownIds(String path) {
        return texts(get(COLLECTIONS + path + "&limit=10000").get("features"), "/id").stream()
                .filter(id -> id.startsWith("gis-") && !id.equals("gis-secret"))
                .toList();
    }

    private static void facility(String id, String more) {
        put("facilities/" + id, "{`name`: `Simulated " + id + "`, `simulated`: true" + more + "}");
    }

    private static void source(String id, String facility, String more) {
        put("sources/" + id, "{`name`: `s`, `type`: `ventilation-shaft`, `facility`: `" + facility + "`" + more + "}");
    }

    private static void put(String path, String jsonInBackticks) {
        admin().put("/api/v1/" + path, jsonInBackticks.replace('`', '"')).expect(201);
    }
}
