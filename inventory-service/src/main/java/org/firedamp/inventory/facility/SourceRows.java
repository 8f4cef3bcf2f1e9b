package org.firedamp.inventory.facility;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface SourceRows extends JpaRepository<SourceRow, String>, JpaSpecificationExecutor<SourceRow> {
    @Modifying
    @Query(value = "lock table source in share row exclusive mode", nativeQuery = true)
    void lockForWriting();

    /** A simulated source has no plume in real air, nor a real one in simulated air. */
    @Query(value = """
            select other.* from source other join source centre on centre.id = :id and other.id <> centre.id
            join facility mine on mine.id = centre.facility_id
            join facility theirs on theirs.id = other.facility_id and theirs.simulated = mine.simulated
            where st_dwithin(cast(other.position as geography), cast(centre.position as geography), :radiusM)
            order by other.id""", nativeQuery = true)
    List<SourceRow> around(String id, double radiusM);

    static Specification<SourceRow> of(@Nullable String facility) {
        return facility == null
                ? Specification.unrestricted()
                : (row, query, sql) -> sql.equal(row.get("facility").get("id"), facility);
    }
}
