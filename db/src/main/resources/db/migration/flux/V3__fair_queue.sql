-- The job table is the queue, so that whose turn it is can be decided when a worker is free.
drop table scheduled_tasks;

alter table job
    -- Counts the starts. A worker may change only the run that it started.
    add column run          integer     not null default 0,
    add column due_at       timestamptz not null default now(),
    add column heartbeat_at timestamptz not null default now(),
    -- It has outlasted the place that a worker keeps for short jobs.
    add column is_long      boolean     not null default false,
    -- It may be what exhausts or kills workers, so it shares one with no other job.
    add column runs_alone   boolean     not null default false,
    add column request_id   text,
    -- Set where the row is a verification of that job. Its result is then a verdict, and no estimate.
    add column verifies     uuid references job;

create index job_open on job (status, owner, position) where status in ('ACCEPTED', 'RUNNING');
create index job_last_start on job (owner, started_at);
create index job_verifications on job (verifies, owner, position) where verifies is not null;
