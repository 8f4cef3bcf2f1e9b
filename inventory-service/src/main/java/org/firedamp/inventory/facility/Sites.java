package org.firedamp.inventory.facility;

import java.util.List;
import java.util.function.Function;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Looks up facilities and sources, which every caller may see. */
@Component
@Transactional(readOnly = true)
public class Sites {
    private final FacilityRows facilities;
    private final SourceRows sources;

    Sites(FacilityRows facilities, SourceRows sources) {
        this.facilities = facilities;
        this.sources = sources;
    }

    /** Refuses with 404 if there is none. */
    public Facility facility(String id) {
        return facilities
                .findById(id)
                .orElseThrow(() -> Problem.notFound("facility", id))
                .describe();
    }

    /** Refuses with 404 if there is none. */
    public Source source(String id) {
        return sources.findById(id)
                .orElseThrow(() -> Problem.notFound("source", id))
                .describe();
    }

    public boolean hasSource(String id) {
        return Slug.isValid(id) && sources.existsById(id);
    }

    public List<Source> sourcesOf(String facility) {
        return sources.findAll(SourceRows.of(facility)).stream()
                .map(SourceRow::describe)
                .toList();
    }

    Page<Facility> facilities(Specification<FacilityRow> filter, Paging paging) {
        return paging.page(pageOf(facilities, filter, paging), FacilityRow::id).map(FacilityRow::describe);
    }

    Page<Source> sources(Specification<SourceRow> filter, Paging paging) {
        return paging.page(
                pageOf(sources, filter, paging).stream()
                        .map(SourceRow::describe)
                        .toList(),
                Source::id);
    }

    List<Source> around(Source centre, double radiusM) {
        return sources.around(centre.id(), radiusM).stream()
                .map(SourceRow::describe)
                .toList();
    }

    private static <T> List<T> pageOf(JpaSpecificationExecutor<T> rows, Specification<T> filter, Paging paging) {
        String after = paging.after(Function.identity()).orElse("");
        return rows.findBy(
                filter.and((row, query, sql) -> sql.greaterThan(row.get("id"), after)),
                query -> query.sortBy(Sort.by("id")).limit(paging.fetchSize()).all());
    }
}
