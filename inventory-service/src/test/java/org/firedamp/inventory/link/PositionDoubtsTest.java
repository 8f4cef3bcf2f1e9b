package org.firedamp.inventory.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.science.geodesy.Position;
import org.junit.jupiter.api.Test;

class PositionDoubtsTest {
    @Property(seed = "6", tries = 100)
    void onlyTheMineThatWasMovedOutOfItsTownIsDoubted(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 12) int mates,
            @ForAll @IntRange(min = 2, max = 20) int movedDegrees) {
        Random random = new Random(seed);
        List<Site> town = new ArrayList<>();
        for (int mate = 0; mate < mates; mate++) {
            town.add(site("mate-" + mate, 50 + 0.15 * random.nextDouble(), 19 + 0.15 * random.nextDouble()));
        }
        assertThat(new PositionDoubts(town).all(Map.of(), Map.of())).isEmpty();

        town.add(site("moved", 50 + movedDegrees, 19));
        Collections.shuffle(town, random);
        Map<String, Doubt> doubts = new PositionDoubts(town).all(Map.of(), Map.of());
        assertThat(doubts).containsOnlyKeys("moved");
        assertThat(doubts.values())
                .allSatisfy(doubt -> assertThat(doubt.likely().lat()).isBetween(50.0, 50.15));
    }

    @Test
    void oneTownMateCannotTellWhichOfTheTwoIsWrong() {
        assertThat(new PositionDoubts(List.of(site("a", 50, 19), site("b", 53, 19))).all(Map.of(), Map.of()))
                .isEmpty();
    }

    private static Site site(String id, double lat, double lon) {
        return new Site(
                id,
                id,
                List.of(),
                "e-prtr",
                true,
                true,
                false,
                new Position(lat, lon),
                false,
                new RegisteredFacilities.Address("XX", "Town", null),
                List.of());
    }
}
