package org.firedamp.flux.job;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface Jobs extends Repository<Job, UUID> {

    Optional<Job> findById(UUID id);

    @Query("""
            from Job where verifies is null and position < :before and status in :statuses
            and (:everyOwner = true or owner = :owner) order by position desc""")
    List<Job> newestFirst(long before, Collection<JobStatus> statuses, boolean everyOwner, String owner, Limit limit);

    Optional<Job> findFirstByVerifiesAndOwnerOrderByPositionDesc(UUID verifies, String owner);

    default Job visibleTo(Caller caller, UUID id) {
        return findById(id)
                .filter(job ->
                        !job.isVerification() && caller.mayRead(job.submitter().organisation()))
                .orElseThrow(() -> Problem.notFound("job", id));
    }

    @NativeQuery("select document from job_result where job_id = :id")
    String resultOf(UUID id);
}
