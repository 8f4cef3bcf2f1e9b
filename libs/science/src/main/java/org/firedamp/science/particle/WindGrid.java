package org.firedamp.science.particle;

import java.util.ArrayList;
import java.util.List;

/** The wind of a few minutes in cells of the domain and levels of the boundary layer, as the particles read it. */
final class WindGrid {
    static final int CELLS = 16;

    static final int SPEED = 0;
    /** The east and north parts of the wind's unit vector, times the length of a step in seconds. */
    static final int EAST_S = 1;

    static final int NORTH_S = 2;
    static final int FIELDS = 3;

    final float[] table = new float[CELLS * CELLS * Profile.LEVELS * FIELDS];
    private final float westM;
    private final float southM;
    private final float cellsPerEastM;
    private final float cellsPerNorthM;
    private final Meteorology meteorology;
    private final List<Meteorology.Spot> spots = new ArrayList<>();

    WindGrid(Meteorology meteorology, Domain domain) {
        this.meteorology = meteorology;
        westM = (float) domain.westM();
        southM = (float) domain.southM();
        cellsPerEastM = (float) (CELLS / (domain.eastM() - domain.westM()));
        cellsPerNorthM = (float) (CELLS / (domain.northM() - domain.southM()));
        for (int column = 0; column < CELLS; column++) {
            for (int row = 0; row < CELLS; row++) {
                spots.add(meteorology.spot(
                        westM + (column + 0.5) / cellsPerEastM, southM + (row + 0.5) / cellsPerNorthM));
            }
        }
    }

    /** Where the levels above a place start in the table. A place outside the domain takes the nearest cell. */
    int columnAt(float eastM, float northM) {
        int column = Math.max(0, Math.min(CELLS - 1, (int) ((eastM - westM) * cellsPerEastM)));
        int row = Math.max(0, Math.min(CELLS - 1, (int) ((northM - southM) * cellsPerNorthM)));
        return (column * CELLS + row) * Profile.LEVELS * FIELDS;
    }

    /** Fills the table for a time that the winds cover, and gives the depth of the boundary layer. */
    double load(double timeS, Member member) {
        Meteorology.Moment moment = meteorology.at(timeS, member.deeperM());
        double cos = Math.cos(Math.toRadians(member.veerDeg()));
        double sin = Math.sin(Math.toRadians(member.veerDeg()));
        int next = 0;
        for (Meteorology.Spot spot : spots) {
            Profile profile = moment.above(spot);
            for (int level = 0; level < Profile.LEVELS; level++, next += FIELDS) {
                double east = profile.eastMPerS()[level];
                double north = profile.northMPerS()[level];
                double speed = Math.sqrt(east * east + north * north);
                if (speed == 0) {
                    // Turbulence still needs axes in a calm.
                    east = 1;
                }
                double scale = Mixing.STEP_S / (speed == 0 ? 1 : speed);
                table[next + SPEED] = (float) Math.max(0, speed + member.fasterMPerS());
                table[next + EAST_S] = (float) ((east * cos + north * sin) * scale);
                table[next + NORTH_S] = (float) ((north * cos - east * sin) * scale);
            }
        }
        return moment.aboveOrigin().layerM();
    }
}
