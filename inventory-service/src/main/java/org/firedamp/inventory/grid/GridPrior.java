package org.firedamp.inventory.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.firedamp.formats.grid.Layer;
import org.firedamp.formats.grid.Sectors;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.inventory.region.Area;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.register.InventoryKind;
import org.firedamp.service.peer.PriorRates;
import org.firedamp.service.problem.Problem;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.union.UnaryUnionOp;

/** A grid as a method's prior: what is to be scaled inside a region, and all else whose plumes reach the same air. */
final class GridPrior {
    /** About 150 km: as far again as the soundings that the satellite method uses. */
    private static final double SURROUNDINGS_DEG = 1.35;

    private static final int MOST_CELLS = 10_000;

    /** Of a cell's rate, what single precision leaves when its sectors are taken from their sum. */
    private static final double ROUNDING = 1e-5;

    private GridPrior() {}

    static PriorRates of(Grid grid, InventoryKind.PriorQuery query, Tiles tiles) {
        Region region = query.region();
        if (region == null) {
            throw refusal(
                    "region",
                    "The prior is a grid, which has cells and no sources. Only wind-assigned-anomaly takes"
                            + " one, with the parameter 'region', such as upper-silesia. Give other methods a prior of points.");
        }
        if (region.simulated() != grid.simulated()) {
            throw refusal(
                    "region",
                    "Of the prior and the region '" + region.id()
                            + "', one is simulated and the other real. Give two of one kind.");
        }
        Choice scaled = choose(grid, query, true);
        Choice all = choose(grid, query, false);
        Overlay inside = new Overlay(region.area(), grid.lattice());
        if (inside.coveredShare() < 1) {
            throw refusal(
                    "prior",
                    "The prior covers only " + Sums.percent(inside.coveredShare()) + " of the region '" + region.id()
                            + "'. Import it with a wider bbox.");
        }
        Overlay around = new Overlay(surroundings(region.area()), grid.lattice());
        int side = Block.sideFor(around, MOST_CELLS);
        Map<BoundingBox, Double> own = kgByPlace(scaled, inside, side, tiles);
        if (own.isEmpty()) {
            throw refusal(
                    "prior",
                    "The prior has no emission of " + String.join(", ", scaled.sectors()) + " in the region '"
                            + region.id() + "'. Give another sector, region or prior.");
        }
        Map<BoundingBox, Double> others = kgByPlace(all, around, side, tiles);
        own.forEach((place, kg) ->
                others.computeIfPresent(place, (same, sum) -> sum - kg > ROUNDING * sum ? sum - kg : null));
        if (own.size() + others.size() > 3 * MOST_CELLS) {
            throw refusal(
                    "region",
                    "The prior has over " + 3 * MOST_CELLS + " cells and point sources in and around '" + region.id()
                            + "'. Give a region of one basin.");
        }
        int hours = scaled.period().hours();
        return new PriorRates(
                grid.id(),
                grid.sha256(),
                scaled.period().year(),
                List.of(),
                new PriorRates.Grid(
                        scaled.sectors(),
                        scaled.isAll(),
                        Sectors.areWhole(all.sectors()),
                        around.coveredShare(),
                        cells(own, hours),
                        cells(others, hours)));
    }

    private static Choice choose(Grid grid, InventoryKind.PriorQuery query, boolean bySector) {
        return Choice.of(grid, query.year(), null, bySector ? query.sector() : null, (what, detail) -> {
            String parameter = what.equals("sector") ? "priorSector" : "priorYear";
            return refusal(parameter, "The parameter '" + parameter + "' does not fit the prior. " + detail);
        });
    }

    private static Map<BoundingBox, Double> kgByPlace(Choice choice, Overlay overlay, int side, Tiles tiles) {
        Grid grid = choice.grid();
        List<Layer> layers = choice.layers();
        Map<BoundingBox, Double> kg = new LinkedHashMap<>();
        tiles.kgByBlock(grid, overlay, layers, side).forEach((block, sum) -> kg.put(block.on(grid.lattice()), sum));
        for (Spool.Point point : tiles.points(grid, overlay, layers)) {
            kg.merge(
                    new BoundingBox(point.lon(), point.lat(), point.lon(), point.lat()),
                    point.kgPerHour() * point.layer().period().hours(),
                    Double::sum);
        }
        return kg;
    }

    private static List<PriorRates.Cell> cells(Map<BoundingBox, Double> kg, int hours) {
        List<PriorRates.Cell> cells = new ArrayList<>();
        kg.forEach((box, sum) ->
                cells.add(new PriorRates.Cell(box.west(), box.south(), box.east(), box.north(), sum / hours)));
        return cells;
    }

    /** The box round each part, widened. */
    private static Area surroundings(Area area) {
        List<Geometry> boxes = new ArrayList<>();
        for (int part = 0; part < area.shape().getNumGeometries(); part++) {
            Envelope box = area.shape().getGeometryN(part).getEnvelopeInternal();
            double lonDeg = SURROUNDINGS_DEG / Math.max(0.1, Math.cos(Math.toRadians(box.centre().y)));
            boolean roundTheEarth = box.getWidth() + 2 * lonDeg >= 360;
            boxes.add(Area.of(new BoundingBox(
                            roundTheEarth ? -180 : Math.IEEEremainder(box.getMinX() - lonDeg, 360),
                            Math.max(-90, box.getMinY() - SURROUNDINGS_DEG),
                            roundTheEarth ? 180 : Math.IEEEremainder(box.getMaxX() + lonDeg, 360),
                            Math.min(90, box.getMaxY() + SURROUNDINGS_DEG)))
                    .shape());
        }
        GeometryFactory factory = area.shape().getFactory();
        return new Area(factory.createMultiPolygon(
                GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(UnaryUnionOp.union(boxes)))));
    }

    private static Problem refusal(String parameter, String detail) {
        return Problem.unusable(detail).parameter("parameters." + parameter);
    }
}
