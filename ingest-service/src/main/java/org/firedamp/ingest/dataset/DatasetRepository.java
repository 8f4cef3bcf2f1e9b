package org.firedamp.ingest.dataset;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface DatasetRepository extends Repository<DatasetEntity, UUID> {

    DatasetEntity saveAndFlush(DatasetEntity dataset);

    Optional<DatasetEntity> findById(UUID id);

    Optional<DatasetEntity> findByFingerprint(String fingerprint);

    /** A null filter lets everything through. */
    @Query("""
            select d from DatasetEntity d
            where (:owner is null or d.owner = :owner)
              and (:kind is null or d.kind = :kind)
              and (:campaign is null or d.campaign = :campaign)
              and (d.uploadedAt < :uploadedAt or (d.uploadedAt = :uploadedAt and d.id < :id))
            order by d.uploadedAt desc, d.id desc""")
    List<DatasetEntity> findOlder(
            @Nullable String owner,
            @Nullable String kind,
            @Nullable String campaign,
            Instant uploadedAt,
            UUID id,
            Limit limit);
}
