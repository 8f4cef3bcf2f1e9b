package org.firedamp.gateway.key;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.service.identity.Role;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ApiKeys extends Repository<ApiKey, UUID> {

    void save(ApiKey key);

    void delete(ApiKey key);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<ApiKey> findLockedById(UUID id);

    Optional<ApiKey> findById(UUID id);

    Optional<ApiKey> findBySha256(String sha256);

    List<ApiKey> findByOrderById(Limit limit);

    List<ApiKey> findByIdGreaterThanOrderById(UUID after, Limit limit);

    List<ApiKey> findByRoleAndRevokedAtIsNull(Role role);

    List<ApiKey> findByOriginAndSha256NotAndRevokedAtIsNull(ApiKey.Origin origin, String sha256);

    @Query("""
            select new org.firedamp.gateway.key.Organisation(organisation,
                count(*) filter (where revokedAt is null and (expiresAt is null or expiresAt > :now)))
            from ApiKey where organisation > :after group by organisation order by organisation""")
    List<Organisation> organisations(String after, Instant now, Limit limit);
}
