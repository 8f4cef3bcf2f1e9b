package org.firedamp.inventory.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.science.geodesy.Position;

/** Finds the positions that other evidence contradicts. Two witnesses must agree, unless an admin vouches for one. */
final class PositionDoubts {
    /** Witnesses that agree lie this near one of them. */
    private static final double TOWN_M = 30_000;

    private static final double DISTRICT_M = 50_000;
    private static final double MINE_M = 20_000;

    /** Beyond this a position contradicts its town, or its postal district. */
    private static final double OUTSIDE_TOWN_M = 100_000;

    private static final double OUTSIDE_DISTRICT_M = 150_000;

    private record Witness(String label, Position position) {}

    private final List<Site> sites;
    private final Map<String, Site> byId;
    private final Map<String, List<Site>> towns;
    private final Map<String, List<Site>> districts;
    private final Map<String, Doubt> byAddress = new HashMap<>();

    PositionDoubts(List<Site> sites) {
        this.sites = sites.stream().filter(site -> site.position() != null).toList();
        byId = sites.stream().collect(Collectors.toMap(Site::id, site -> site));
        towns = this.sites.stream().collect(Collectors.groupingBy(PositionDoubts::town));
        districts = this.sites.stream().collect(Collectors.groupingBy(PositionDoubts::district));
        for (Site site : this.sites) {
            // Other sites are witnesses only: an oil platform gives the address of its operator's office.
            if (site.listedAsMine() && !site.setByAdmin()) {
                fromAddress(site).ifPresent(doubt -> byAddress.put(site.id(), doubt));
            }
        }
    }

    /** The coal mines that the facilities of the same town or postal district contradict. */
    Map<String, Doubt> byAddress() {
        return byAddress;
    }

    /**
     * Those too that a mine's shafts and its other records contradict.
     *
     * @param linked for each facility, the others of its mine
     * @param proposed for each facility, those that are proposed as the same mine
     */
    Map<String, Doubt> all(Map<String, Set<String>> linked, Map<String, Set<String>> proposed) {
        Map<String, Doubt> all = new HashMap<>(byAddress);
        for (Site site : sites) {
            if (site.setByAdmin() && !site.origin().equals(Site.ADMIN)) {
                continue;
            }
            List<Witness> confirmed = records(linked.getOrDefault(site.id(), Set.of()));
            List<Witness> witnesses = new ArrayList<>(confirmed);
            if (!site.setByAdmin()) {
                witnesses.addAll(records(proposed.getOrDefault(site.id(), Set.of())));
                site.shafts().forEach(shaft -> witnesses.add(new Witness("its own sources", shaft)));
            }
            if (!witnesses.isEmpty()) {
                fromRecords(site, witnesses, !confirmed.isEmpty() && !site.setByAdmin())
                        .ifPresent(doubt -> all.put(site.id(), doubt));
            }
        }
        return all;
    }

    private Optional<Doubt> fromAddress(Site site) {
        List<Witness> town = mates(site, towns, town(site));
        List<Witness> district = mates(site, districts, district(site));
        if (anyWithin(OUTSIDE_TOWN_M, site, town) || anyWithin(DISTRICT_M, site, district)) {
            return Optional.empty();
        }
        List<Witness> ofTown = agreeing(town, TOWN_M);
        if (!ofTown.isEmpty()) {
            return Optional.of(doubt(
                    site,
                    ofTown,
                    "the " + ofTown.size() + " other facilities in "
                            + site.address().town()));
        }
        List<Witness> ofDistrict =
                anyWithin(OUTSIDE_DISTRICT_M, site, district) ? List.of() : agreeing(district, DISTRICT_M);
        List<Witness> ofBoth = ofDistrict.stream().filter(town::contains).toList();
        return ofDistrict.isEmpty()
                ? Optional.empty()
                : Optional.of(doubt(
                        site,
                        ofBoth.isEmpty() ? ofDistrict : ofBoth,
                        "the facilities whose postcodes begin like its own, "
                                + site.address().postcode()));
    }

    private Optional<Doubt> fromRecords(Site site, List<Witness> records, boolean vouched) {
        List<Witness> witnesses = new ArrayList<>(records);
        witnesses.addAll(mates(site, towns, town(site)));
        if (anyWithin(MINE_M, site, witnesses)
                || site.shafts().stream().anyMatch(shaft -> distanceM(site, shaft) <= MINE_M)) {
            return Optional.empty();
        }
        List<Witness> agreed = agreeing(witnesses, MINE_M);
        if (agreed.isEmpty() && vouched && !anyWithin(DISTRICT_M, site, witnesses)) {
            agreed = records.subList(0, 1);
        }
        return agreed.stream().noneMatch(records::contains)
                ? Optional.empty()
                : Optional.of(doubt(
                        site,
                        agreed,
                        agreed.stream().map(Witness::label).distinct().limit(4).collect(Collectors.joining(", "))));
    }

    private List<Witness> records(Set<String> ids) {
        List<Witness> witnesses = new ArrayList<>();
        for (String id : new TreeSet<>(ids)) {
            Site other = byId.get(id);
            if (other != null && other.position() != null && !byAddress.containsKey(id)) {
                witnesses.add(new Witness(id, other.position()));
            }
        }
        return witnesses;
    }

    /** The most witnesses around one of them, if they are at least two and half of all; or else none. */
    private static List<Witness> agreeing(List<Witness> all, double radiusM) {
        return all.stream()
                .map(centre -> all.stream()
                        .filter(other -> other.position().distanceM(centre.position()) <= radiusM)
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .filter(group -> group.size() >= 2 && 2 * group.size() >= all.size())
                .orElse(List.of());
    }

    private static Doubt doubt(Site site, List<Witness> agreed, String whom) {
        Position likely = agreed.stream()
                .map(Witness::position)
                .min(Comparator.comparingDouble(one -> agreed.stream()
                        .mapToDouble(other -> other.position().distanceM(one))
                        .sum()))
                .orElseThrow();
        return new Doubt(
                "Its position lies " + Math.round(distanceM(site, likely) / 1000) + " km from " + whom + ".", likely);
    }

    private static List<Witness> mates(Site site, Map<String, List<Site>> groups, String key) {
        return key.isEmpty()
                ? List.of()
                : groups.getOrDefault(key, List.of()).stream()
                        .filter(other -> !other.id().equals(site.id()))
                        .map(other -> new Witness(other.id(), Objects.requireNonNull(other.position())))
                        .toList();
    }

    private static boolean anyWithin(double radiusM, Site site, List<Witness> witnesses) {
        return witnesses.stream().anyMatch(witness -> distanceM(site, witness.position()) <= radiusM);
    }

    private static double distanceM(Site site, Position other) {
        return Objects.requireNonNull(site.position()).distanceM(other);
    }

    /** The district keeps apart towns of one name, and a site from the head office whose town it gives. */
    private static String town(Site site) {
        String town = Names.key(Objects.requireNonNullElse(site.address().town(), ""));
        return town.isEmpty() || town.equals("confidential")
                ? ""
                : site.address().country() + " " + town + " " + district(site);
    }

    private static String district(Site site) {
        String postcode = Names.key(Objects.requireNonNullElse(site.address().postcode(), ""));
        return postcode.length() < 4 || postcode.matches("0+|\\D+")
                ? ""
                : site.address().country() + " " + postcode.substring(0, 2);
    }
}
