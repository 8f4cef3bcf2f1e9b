package org.firedamp.flux.job;

import java.time.Duration;
import org.firedamp.db.SetupException;
import org.firedamp.service.problem.Problem;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.unit.DataSize;

/**
 * The settings of a worker.
 *
 * @param places the jobs that run at once, beside one short one
 * @param size of the rows that one job holds
 * @param shortJob how long a job may keep the place for short jobs from another
 * @param silence after which a worker counts as dead
 */
record JobLimits(int places, Duration time, DataSize size, Duration shortJob, Duration silence) {

    private static final Duration LEAST_SILENCE = Duration.ofSeconds(3);

    JobLimits {
        if (places < 1) {
            throw new SetupException("FIREDAMP_WORKERS must be 1 or more");
        }
        if (silence.compareTo(LEAST_SILENCE) < 0) {
            throw new SetupException("FIREDAMP_WORKER_SILENCE must be 3s or more");
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class FromSettings {
        @Bean
        JobLimits jobLimits(
                @Value("${firedamp.workers}") int places,
                @Value("${firedamp.job-time-limit}") Duration time,
                @Value("${firedamp.job-size-limit}") DataSize size,
                @Value("${firedamp.short-job-time}") Duration shortJob,
                @Value("${firedamp.worker-silence}") Duration silence) {
            return new JobLimits(places, time, size, shortJob, silence);
        }
    }

    Problem overTime() {
        return Problem.tooLarge("The job ran for longer than the limit of " + time.toSeconds()
                + " s. Narrow it with start and end, or have FIREDAMP_JOB_TIME_LIMIT raised.");
    }

    Problem overSize() {
        return Problem.tooLarge("The job's rows take more than the limit of " + size.toBytes()
                + " bytes. Narrow it with start and end, or have FIREDAMP_JOB_SIZE_LIMIT raised.");
    }
}
