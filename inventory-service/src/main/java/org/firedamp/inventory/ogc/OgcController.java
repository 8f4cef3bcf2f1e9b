package org.firedamp.inventory.ogc;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.firedamp.inventory.ogc.Documents.Feature;
import org.firedamp.inventory.ogc.Documents.Link;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.PublicAddress;
import org.firedamp.service.problem.Problem;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** Each route answers with or without a last slash, and in its one type whatever the client says it accepts. */
@RestController
@RequestMapping(OgcController.PATH)
class OgcController {
    static final String PATH = "/ogc";
    private static final String JSON = MediaType.APPLICATION_JSON_VALUE;
    private static final String GEOJSON = "application/geo+json";
    private static final String OPENAPI = "application/vnd.oai.openapi+json;version=3.0";
    private static final String JSON_SCHEMA = "application/schema+json";
    private static final String CONFORMANCE = "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/";

    private final List<Layer<?>> layers;
    private final Definitions definitions;
    private final Clock clock;

    /** Stands for the request in progress. */
    private final HttpServletRequest request;

    OgcController(List<Layer<?>> layers, Definitions definitions, Clock clock, HttpServletRequest request) {
        this.layers = layers;
        this.definitions = definitions;
        this.clock = clock;
        this.request = request;
    }

    @GetMapping({"", "/"})
    ResponseEntity<Documents.LandingPage> landingPage(@RequestParam MultiValueMap<String, String> query) {
        ItemsQuery.requireNone(query);
        return answer(
                JSON,
                new Documents.LandingPage(
                        "Firedamp",
                        "Coal mines, their shafts, and estimates of the methane that they emit.",
                        List.of(
                                link("", "self", JSON, "This page"),
                                link("/api", "service-desc", OPENAPI, "The definition of these routes"),
                                link("/conformance", "conformance", JSON, "The conformance classes"),
                                link("/collections", "data", JSON, "The collections"))));
    }

    @GetMapping({"/api", "/api/"})
    ResponseEntity<JsonNode> openApi(@RequestParam MultiValueMap<String, String> query) {
        ItemsQuery.requireNone(query);
        return answer(OPENAPI, definitions.openApi(root()));
    }

    @GetMapping({"/conformance", "/conformance/"})
    ResponseEntity<Documents.Conformance> conformance(@RequestParam MultiValueMap<String, String> query) {
        ItemsQuery.requireNone(query);
        return answer(JSON, new Documents.Conformance(List.of(CONFORMANCE + "core", CONFORMANCE + "geojson")));
    }

    @GetMapping({"/collections", "/collections/"})
    ResponseEntity<Documents.Collections> collections(
            Caller caller, @RequestParam MultiValueMap<String, String> query) {
        ItemsQuery.requireNone(query);
        return answer(
                JSON,
                new Documents.Collections(
                        layers.stream().map(layer -> describe(layer, caller)).toList(),
                        List.of(link("/collections", "self", JSON, "The collections"))));
    }

    @GetMapping({"/collections/{collection}", "/collections/{collection}/"})
    ResponseEntity<Documents.Collection> collection(
            Caller caller, @PathVariable String collection, @RequestParam MultiValueMap<String, String> query) {
        ItemsQuery.requireNone(query);
        return answer(JSON, describe(layer(collection), caller));
    }

    @GetMapping({"/collections/{collection}/schema", "/collections/{collection}/schema/"})
    ResponseEntity<JsonNode> schema(
            @PathVariable String collection, @RequestParam MultiValueMap<String, String> query) {
        ItemsQuery.requireNone(query);
        return answer(JSON_SCHEMA, definitions.schemaOf(layer(collection)));
    }

    @GetMapping({"/collections/{collection}/items", "/collections/{collection}/items/"})
    ResponseEntity<Documents.FeatureCollection> features(
            Caller caller, @PathVariable String collection, @RequestParam MultiValueMap<String, String> query) {
        Layer<?> layer = layer(collection);
        ItemsQuery wanted = ItemsQuery.parse(query);
        List<Spot> matched =
                layer.spots(caller).stream().filter(wanted::matches).toList();
        List<Spot> remaining = matched.stream()
                .filter(spot -> spot.place().compareTo(wanted.after()) > 0)
                .sorted(Comparator.comparing(Spot::place))
                .toList();
        List<Spot> page = remaining.subList(0, Math.min(wanted.limit(), remaining.size()));

        String items = pathOf(layer) + "/items";
        List<Link> links = new ArrayList<>(List.of(link(items + wanted.asGiven(), "self", GEOJSON, "This page")));
        if (remaining.size() > page.size()) {
            links.add(link(items + wanted.continuedAfter(page.get(page.size() - 1)), "next", GEOJSON, "The next page"));
        }
        List<Feature> features = featuresAt(page, layer, caller, List.of());
        return answer(
                GEOJSON,
                new Documents.FeatureCollection(
                        "FeatureCollection",
                        matched.size(),
                        features.size(),
                        clock.instant().truncatedTo(ChronoUnit.SECONDS),
                        links,
                        features));
    }

    @GetMapping({"/collections/{collection}/items/{id}", "/collections/{collection}/items/{id}/"})
    ResponseEntity<Feature> feature(
            Caller caller,
            @PathVariable String collection,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> query) {
        ItemsQuery.requireNone(query);
        Layer<?> layer = layer(collection);
        List<Spot> found = layer.spots(caller).stream()
                .filter(spot -> spot.id().equals(id))
                .toList();
        List<Link> links = List.of(
                link(pathOf(layer) + "/items/" + id, "self", GEOJSON, "This feature"),
                link(pathOf(layer), "collection", JSON, layer.title()));
        return answer(
                GEOJSON,
                featuresAt(found, layer, caller, links).stream()
                        .findFirst()
                        .orElseThrow(() -> Problem.notFound("feature", id)));
    }

    private static List<Feature> featuresAt(List<Spot> spots, Layer<?> layer, Caller caller, List<Link> links) {
        Map<String, ? extends Record> properties =
                layer.describe(spots.stream().map(Spot::id).toList(), caller);
        return spots.stream()
                .filter(spot -> properties.containsKey(spot.id()))
                .map(spot -> Feature.of(spot, Objects.requireNonNull(properties.get(spot.id())), links))
                .toList();
    }

    private Documents.Collection describe(Layer<?> layer, Caller caller) {
        return new Documents.Collection(
                layer.id(),
                layer.title(),
                layer.description(),
                "feature",
                Documents.Extent.of(layer.spots(caller)),
                List.of(
                        link(pathOf(layer), "self", JSON, layer.title()),
                        link(pathOf(layer) + "/items", "items", GEOJSON, "Its features"),
                        link(pathOf(layer) + "/schema", "describedby", JSON_SCHEMA, "Their properties")));
    }

    private Layer<?> layer(String id) {
        return layers.stream()
                .filter(layer -> layer.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("collection", id));
    }

    private static String pathOf(Layer<?> layer) {
        return "/collections/" + layer.id();
    }

    private Link link(String path, String relation, String type, String title) {
        return new Link(root() + path, relation, type, title);
    }

    private String root() {
        return PublicAddress.of(request) + PATH;
    }

    private static <T> ResponseEntity<T> answer(String type, T document) {
        return ResponseEntity.ok().contentType(MediaType.parseMediaType(type)).body(document);
    }
}
