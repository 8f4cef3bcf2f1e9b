package org.firedamp.inventory.facility;

import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface FacilityRows extends JpaRepository<FacilityRow, String>, JpaSpecificationExecutor<FacilityRow> {
    /** Writers take turns until their transactions end. Readers do not wait. */
    @Modifying
    @Query(value = "lock table facility in share row exclusive mode", nativeQuery = true)
    void lockForWriting();

    static Specification<FacilityRow> named(@Nullable String part) {
        return part == null
                ? Specification.unrestricted()
                : (row, query, sql) -> sql.gt(
                        sql.locate(row.get("searchName"), ((HibernateCriteriaBuilder) sql).value(SearchText.of(part))),
                        0);
    }

    static Specification<FacilityRow> identifiedBy(@Nullable String identifier) {
        return identifier == null
                ? Specification.unrestricted()
                : (row, query, sql) -> {
                    var holders = query.subquery(String.class);
                    var holder = holders.from(FacilityRow.class);
                    var given = ((HibernateCriteriaBuilder) sql).value(identifier.strip());
                    holders.select(holder.get("id"))
                            .where(sql.equal(
                                    sql.lower(holder.join("identifiers").get("identifier")), sql.lower(given)));
                    return row.get("id").in(holders);
                };
    }
}
