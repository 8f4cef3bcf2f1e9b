create table job (
    id           uuid primary key,
    position     bigint generated always as identity unique,
    owner        text             not null,
    owner_role   text             not null,
    -- Null once the same request should make a new job: after a cancellation, or a fault of the platform.
    fingerprint  text unique,
    -- JSON with a formatVersion: everything that the numbers depend on.
    plan         text             not null,
    status       text             not null check (status in ('ACCEPTED', 'RUNNING', 'SUCCESSFUL', 'FAILED', 'DISMISSED')),
    progress     double precision not null default 0,
    stage        text,
    -- Runs begun and never ended, because their worker died.
    open_runs    integer          not null default 0,
    -- JSON: a problem detail.
    error        text,
    submitted_at timestamptz      not null,
    started_at   timestamptz,
    finished_at  timestamptz
);

create index job_by_owner on job (owner, position);

create table job_result (
    job_id         uuid primary key references job,
    format_version integer not null,
    document       text    not null,
    -- JSON: what the inventory was sent.
    message        text    not null
);

-- db-scheduler's queue, with the columns that it requires.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create index scheduled_tasks_due on scheduled_tasks (execution_time);
create index scheduled_tasks_heartbeat on scheduled_tasks (last_heartbeat);
