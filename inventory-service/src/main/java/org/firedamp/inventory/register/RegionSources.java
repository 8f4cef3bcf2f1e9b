package org.firedamp.inventory.register;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.region.Regions;
import org.firedamp.service.peer.PriorRates;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Tells a job what a prior must hold if its total is to stand for a region. */
@RestController
class RegionSources {
    private final Regions regions;
    private final Sites sites;

    RegionSources(Regions regions, Sites sites) {
        this.regions = regions;
        this.sites = sites;
    }

    @GetMapping(PriorRates.Registered.PATH)
    List<PriorRates.Registered> sources(@PathVariable String id) {
        Region region = regions.get(id);
        return sites.sourcesIn(region.area(), region.simulated()).stream()
                .map(source -> new PriorRates.Registered(
                        source.id(),
                        source.lat(),
                        source.lon(),
                        Objects.requireNonNullElse(source.activeFrom(), LocalDate.MIN)
                                .getYear(),
                        Objects.requireNonNullElse(source.activeTo(), LocalDate.MAX)
                                .getYear()))
                .toList();
    }
}
