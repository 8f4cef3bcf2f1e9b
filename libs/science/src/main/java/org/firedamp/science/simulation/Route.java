package org.firedamp.science.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A path through waypoints at steady speed, in metres downwind, to the left and above the ground. */
final class Route {
    private static final double CLIMB_M_PER_S = 5;
    private static final double TURN_RADIUS_S = 6;
    private static final double CAR_M_PER_S = 14;
    private static final double CAR_INLET_M = 2;

    record Waypoint(double timeS, double downwindM, double leftM, double heightM) {}

    record FlownLeg(double startS, double endS) {}

    private final List<Waypoint> waypoints = new ArrayList<>();
    private final List<List<FlownLeg>> curtains = new ArrayList<>();
    private final double speedMPerS;
    private int side = 1;

    private Route(double speedMPerS, double downwindM, double leftM, double heightM) {
        this.speedMPerS = speedMPerS;
        waypoints.add(new Waypoint(0, downwindM, leftM, heightM));
    }

    static Route flown(FlightPlan plan, double boundaryLayerM) {
        FlightPlan.Stack first = plan.curtains().get(0);
        double lowestM = first.heightsM().get(0);
        Route route = new Route(plan.speedMPerS(), -1.5 * first.distanceM(), -0.7 * plan.legLengthM(), lowestM);
        if (plan.profile()) {
            route.circle(0, boundaryLayerM + 400);
            route.circle(0, lowestM);
        }
        route.stack(plan, new FlightPlan.Stack(-first.distanceM(), plan.upwindHeightsM()));
        for (FlightPlan.Stack curtain : plan.curtains()) {
            route.curtains.add(route.stack(plan, curtain));
        }
        return route;
    }

    /** To and fro, climbing or sinking on the way, with a circle at each end. */
    static Route crossing(FlightPlan plan, List<Pass> passes) {
        double oblique = Math.toRadians(plan.obliqueDeg());
        double halfDownwindM = plan.legLengthM() / 2 * Math.sin(oblique);
        double halfLeftM = plan.legLengthM() / 2 * Math.cos(oblique);
        Pass first = passes.get(0);
        Route route = new Route(
                plan.speedMPerS(),
                first.distanceM() - halfDownwindM,
                -halfLeftM,
                first.heightsM().get(0));
        List<FlownLeg> legs = new ArrayList<>();
        for (Pass pass : passes) {
            route.circle(oblique - Math.PI / 2, pass.heightsM().get(0));
            double startS = route.last().timeS();
            int steps = pass.heightsM().size() - 1;
            for (int step = 0; step <= steps; step++) {
                double along = route.side * (2.0 * step / steps - 1);
                route.goTo(
                        pass.distanceM() + along * halfDownwindM,
                        along * halfLeftM,
                        pass.heightsM().get(step));
            }
            legs.add(new FlownLeg(startS, route.last().timeS()));
            route.side = -route.side;
        }
        route.curtains.add(legs);
        return route;
    }

    /** Four passes along a road that winds under the first curtain. */
    static Route driven(FlightPlan plan) {
        double distanceM = plan.curtains().get(0).distanceM();
        double halfM = 0.4 * plan.legLengthM();
        double slant = Math.tan(Math.toRadians(plan.obliqueDeg()));
        DoubleUnaryOperator road = left -> distanceM * (1 + 0.06 * Math.sin(8 * left / halfM)) + slant * left;
        Route route = new Route(CAR_M_PER_S, road.applyAsDouble(-halfM), -halfM, CAR_INLET_M);
        for (int pass = 0; pass < 4; pass++) {
            for (int step = -19; step <= 20; step++) {
                double leftM = route.side * halfM * step / 20;
                route.goTo(road.applyAsDouble(leftM), leftM, CAR_INLET_M);
            }
            Waypoint stop = route.last();
            route.waypoints.add(new Waypoint(stop.timeS() + 60, stop.downwindM(), stop.leftM(), CAR_INLET_M));
            route.side = -route.side;
        }
        return route;
    }

    private List<FlownLeg> stack(FlightPlan plan, FlightPlan.Stack stack) {
        double oblique = Math.toRadians(plan.obliqueDeg());
        double halfDownwindM = plan.legLengthM() / 2 * Math.sin(oblique);
        double halfLeftM = plan.legLengthM() / 2 * Math.cos(oblique);
        List<FlownLeg> legs = new ArrayList<>();
        for (double heightM : stack.heightsM()) {
            goTo(stack.distanceM() - side * halfDownwindM, -side * halfLeftM, last().heightM());
            circle(oblique, heightM);
            double startS = last().timeS();
            goTo(stack.distanceM() + side * halfDownwindM, side * halfLeftM, heightM);
            legs.add(new FlownLeg(startS, last().timeS()));
            side = -side;
        }
        return legs;
    }

    /** Whole circles beyond the leg's end, as many as the climb needs. */
    private void circle(double oblique, double heightM) {
        Waypoint from = last();
        double radiusM = TURN_RADIUS_S * speedMPerS;
        double climbS = Math.abs(heightM - from.heightM()) / CLIMB_M_PER_S;
        int corners = 24 * Math.max(1, (int) Math.ceil(climbS / (2 * Math.PI * TURN_RADIUS_S)));
        for (int corner = 1; corner <= corners; corner++) {
            double angle = 2 * Math.PI * corner / 24;
            goTo(
                    from.downwindM() + side * radiusM * (Math.sin(oblique + angle) - Math.sin(oblique)),
                    from.leftM() + side * radiusM * (Math.cos(oblique + angle) - Math.cos(oblique)),
                    from.heightM() + (heightM - from.heightM()) * corner / corners);
        }
    }

    private void goTo(double downwindM, double leftM, double heightM) {
        double lengthM = Math.hypot(downwindM - last().downwindM(), leftM - last().leftM());
        if (lengthM > 0.01) {
            waypoints.add(new Waypoint(last().timeS() + lengthM / speedMPerS, downwindM, leftM, heightM));
        }
    }

    private Waypoint last() {
        return waypoints.get(waypoints.size() - 1);
    }

    List<List<FlownLeg>> curtains() {
        return curtains;
    }

    /** The path at even steps, carried on straight for a while after the last waypoint. */
    List<Waypoint> sampled(double stepS, double overrunS) {
        List<Waypoint> path = new ArrayList<>();
        int next = 1;
        for (int i = 0; i * stepS <= last().timeS() + overrunS; i++) {
            double timeS = i * stepS;
            while (next < waypoints.size() - 1 && waypoints.get(next).timeS() < timeS) {
                next++;
            }
            Waypoint a = waypoints.get(next - 1);
            Waypoint b = waypoints.get(next);
            double share = (timeS - a.timeS()) / (b.timeS() - a.timeS());
            path.add(new Waypoint(
                    timeS,
                    a.downwindM() + share * (b.downwindM() - a.downwindM()),
                    a.leftM() + share * (b.leftM() - a.leftM()),
                    a.heightM() + share * (b.heightM() - a.heightM())));
        }
        return path;
    }
}
