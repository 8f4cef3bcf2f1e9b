package org.firedamp.inventory.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.firedamp.formats.grid.Lattice;
import org.firedamp.formats.grid.Window;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.inventory.region.Area;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;

class OverlayTest {
    static final GeometryFactory PLANE = new GeometryFactory();
    static final Window ALL = new Window(0, 0, 8, 8);

    /** Uneven, and about 10° a side from 45° N and 10° E. */
    static Lattice lattice(SplittableRandom random) {
        return new Lattice(
                IntStream.range(0, 9)
                        .mapToDouble(i -> 45 + 1.2 * i + random.nextDouble())
                        .toArray(),
                IntStream.range(0, 9)
                        .mapToDouble(i -> 10 + 1.2 * i + random.nextDouble())
                        .toArray());
    }

    /** A star with a hole, in either direction, that may reach beyond the lattice. */
    static Geometry star(SplittableRandom random) {
        Coordinate centre = new Coordinate(random.nextDouble(11, 19), random.nextDouble(46, 54));
        Coordinate[] corners = new Coordinate[10];
        for (int i = 0; i < 9; i++) {
            double radius = random.nextDouble(1.5, 7);
            double angle = 2 * Math.PI * i / 9;
            corners[i] = new Coordinate(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle));
        }
        corners[9] = corners[0];
        Geometry star = PLANE.createPolygon(corners)
                .difference(PLANE.createPoint(centre).buffer(1, 2));
        return random.nextBoolean() ? star : star.reverse();
    }

    static Area area(Geometry shape) {
        return new Area(PLANE.createMultiPolygon(GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(shape))));
    }

    @Property(seed = "1", tries = 20)
    void aShareIsWhatThinStripsOfTheClippedCellGive(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Lattice lattice = lattice(random);
        Geometry star = star(random);
        double[] shares = new Overlay(area(star), lattice).shares(ALL);
        for (int cell = 0; cell < ALL.cells(); cell += 3) {
            double inside = 0;
            double whole = 0;
            double step = (lattice.lat(ALL.row(cell) + 1) - lattice.lat(ALL.row(cell))) / 20;
            for (int strip = 0; strip < 20; strip++) {
                double south = lattice.lat(ALL.row(cell)) + strip * step;
                Geometry box = PLANE.toGeometry(new Envelope(
                        lattice.lon(ALL.column(cell)), lattice.lon(ALL.column(cell) + 1), south, south + step));
                double cosine = Math.cos(Math.toRadians(south + step / 2));
                inside += cosine * star.intersection(box).getArea();
                whole += cosine * box.getArea();
            }
            assertThat(shares[cell]).isCloseTo(inside / whole, within(1e-4));
        }
    }

    @Property(seed = "2", tries = 100)
    void thePiecesOfAnAreaAddUpToIt(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Lattice lattice = lattice(random);
        Geometry star = star(random);
        Geometry knife = star(random);
        double[] whole = new Overlay(area(star), lattice).shares(ALL);
        double[] cut = new Overlay(area(star.intersection(knife)), lattice).shares(ALL);
        double[] rest = new Overlay(area(star.difference(knife)), lattice).shares(ALL);
        for (int cell = 0; cell < ALL.cells(); cell++) {
            assertThat(cut[cell] + rest[cell]).isCloseTo(whole[cell], within(1e-8));
        }
    }

    @Property(seed = "3", tries = 100)
    void sharesDoNotDependOnTheWindowAndAddUpToTheCoveredArea(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Lattice lattice = lattice(random);
        Overlay overlay = new Overlay(area(star(random)), lattice);
        double[] shares = overlay.shares(ALL);
        double coveredM2 = 0;
        for (int cell = 0; cell < ALL.cells(); cell++) {
            Window one = new Window(ALL.row(cell), ALL.column(cell), 1, 1);
            assertThat(overlay.shares(one)[0]).isCloseTo(shares[cell], within(1e-8));
            assertThat(overlay.touches(one) || shares[cell] == 0).isTrue();
            coveredM2 += shares[cell] * lattice.rowM2PerDeg(one.firstRow()) * lattice.widthDeg(one.firstColumn());
        }
        assertThat(coveredM2 / overlay.areaM2()).isCloseTo(overlay.coveredShare(), within(1e-4));
    }

    @Test
    void aBoxOverThe180thMeridianMeetsACellThatSpansIt() {
        Lattice pacific = new Lattice(new double[] {0, 30}, new double[] {170, 175, 185, 195});
        Overlay overlay = new Overlay(Area.of(new BoundingBox(174, 0, -173, 90)), pacific);
        assertThat(overlay.shares(new Window(0, 0, 1, 3))).containsExactly(new double[] {0.2, 1, 0.2}, within(1e-12));
        // Half of a hemisphere lies below 30°.
        assertThat(overlay.coveredShare()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aPointOnABorderLiesInOneOfTheTwoAreas() {
        Lattice any = lattice(new SplittableRandom(1));
        assertThat(new Overlay(Area.of(new BoundingBox(10, 45, 15, 55)), any).holds(50, 15))
                .isFalse();
        assertThat(new Overlay(Area.of(new BoundingBox(15, 45, 20, 55)), any).holds(50, 15))
                .isTrue();
    }
}
