-- Never changed: where datasets overlap, the reader takes the one uploaded last.
create table shaft_chunk (
    id bigint generated always as identity primary key,
    source_id text collate "C" not null references source,
    dataset uuid not null,
    part integer not null,
    first_sample integer not null,
    owner text not null,
    uploaded_at timestamptz not null,
    start_millis bigint not null,
    end_millis bigint not null,
    samples bytea not null,
    unique (dataset, source_id, part, first_sample)
);
alter table shaft_chunk alter samples set storage external;
create index on shaft_chunk (source_id, end_millis, start_millis);
