package org.firedamp.inventory.listing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.formats.content.Unpacked;
import org.firedamp.inventory.coal.CoalOutputs;
import org.firedamp.inventory.facility.Outlines;
import org.firedamp.inventory.facility.Places;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.link.Reconciler;
import org.firedamp.inventory.register.IdentityReport;
import org.firedamp.inventory.register.Inventory;
import org.firedamp.inventory.register.InventoryKind;
import org.firedamp.inventory.register.InventoryRequest;
import org.firedamp.inventory.register.InventoryTotal;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.register.PointReport;
import org.firedamp.inventory.register.Priors;
import org.firedamp.inventory.register.RegisterTotals;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.PriorRates;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Imports the registers of whole facilities. */
@Component
final class ListingKind implements InventoryKind {
    private final RegisteredFacilities facilities;
    private final PointSources sources;
    private final Outlines outlines;
    private final CoalOutputs coal;
    private final Reconciler reconciler;
    private final RegisterTotals totals;
    private final Priors priors;
    private final JdbcTemplate batches;

    ListingKind(
            RegisteredFacilities facilities,
            PointSources sources,
            Outlines outlines,
            CoalOutputs coal,
            Reconciler reconciler,
            RegisterTotals totals,
            Priors priors,
            JdbcTemplate batches) {
        this.facilities = facilities;
        this.sources = sources;
        this.outlines = outlines;
        this.coal = coal;
        this.reconciler = reconciler;
        this.totals = totals;
        this.priors = priors;
        this.batches = batches;
    }

    @Override
    public Set<InventoryType> types() {
        return Set.of(InventoryType.E_PRTR, InventoryType.GEM, InventoryType.CLIMATE_TRACE);
    }

    @Override
    public List<String> options(InventoryType type) {
        Stream<String> own = switch (type) {
            case GEM -> Stream.of("year");
            case CLIMATE_TRACE -> Stream.of("dateOrder", "unit.time");
            default -> Stream.of();
        };
        return Stream.concat(InventoryRequest.TABLE_OPTIONS.stream(), own).toList();
    }

    @Override
    public Unstored read(InventoryRequest request, Path file) {
        RegisterFile content = switch (request.type()) {
            case GEM -> readGem(request, file);
            case CLIMATE_TRACE -> ClimateTraceTable.read(file, request.options());
            default -> EprtrTable.read(file, request.options());
        };
        return (inventory, by) -> store(content, request.type().id(), inventory, by);
    }

    @Override
    public InventoryTotal total(Inventory inventory, TotalQuery query) {
        return totals.of(inventory, query);
    }

    @Override
    public PriorRates prior(Inventory inventory, PriorQuery query) {
        return priors.splitEvenly(inventory, query);
    }

    private static RegisterFile readGem(InventoryRequest request, Path file) {
        try (Unpacked unpacked = Unpacked.of(file, request.options().limits())) {
            if (unpacked.files().stream().allMatch(GeoJson::is)) {
                return GemFeatures.read(unpacked.files());
            }
        }
        return GemTracker.read(file, request.options(), request.year());
    }

    private Stored store(RegisterFile content, String register, UUID inventory, Caller by) {
        Collection<RegisteredFacilities.Listing> listed = content.facilities();
        RegisteredFacilities.Enrolled enrolled = facilities.enrol(register, listed);
        batches.batchUpdate(
                """
                insert into annual_figure (inventory_id, year, facility_id, kg_per_year, modelled, sector, note, position, line)
                values (?, ?, ?, ?, ?, ?, ?, ?::geometry, ?)""",
                content.releases().stream()
                        .map(release -> new Object[] {
                            inventory,
                            release.year(),
                            enrolled.idOf(release.listing().identifier()),
                            release.kgPerYear(),
                            release.modelled(),
                            release.sector(),
                            release.note(),
                            Places.ewkt(release.listing().position()),
                            release.line()
                        })
                        .toList());
        coal.store(
                inventory,
                content.coal().stream()
                        .map(one -> new CoalOutputs.Stated(
                                enrolled.idOf(one.facility()),
                                one.year(),
                                one.basis(),
                                one.kt(),
                                one.cokingPercent(),
                                one.kindOfCoal()))
                        .toList());
        content.outlines().forEach((mine, shape) -> outlines.store(enrolled.idOf(mine), shape, inventory));
        PointReport points = content.outlets().isEmpty() ? null : storeOutlets(content, register, enrolled);
        Reconciler.Outcome outcome = reconciler.reconcile(by);
        return new Stored(
                content.releases().stream().map(Release::year).toList(),
                listed.size(),
                ImportReport.of(content.rows(), content.findings()),
                points,
                null,
                IdentityReport.of(enrolled.created(), listed.size() - enrolled.created(), outcome),
                null);
    }

    private PointReport storeOutlets(RegisterFile content, String register, RegisteredFacilities.Enrolled enrolled) {
        Map<PointSources.Point, List<Long>> lines = new LinkedHashMap<>();
        for (RegisterFile.Outlet outlet : content.outlets()) {
            lines.computeIfAbsent(
                            new PointSources.Point(
                                    outlet.name(),
                                    enrolled.idOf(outlet.mine()),
                                    outlet.position(),
                                    outlet.type(),
                                    register + " " + outlet.id(),
                                    List.of()),
                            point -> new ArrayList<>())
                    .add(outlet.line());
        }
        return PointReport.of(lines, sources.enrol(register, List.copyOf(lines.keySet()), false), content.findings());
    }
}
