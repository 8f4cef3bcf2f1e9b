create table estimate_import (
    id uuid primary key,
    -- Of owner, bytes and options.
    fingerprint text not null unique,
    sha256 text not null,
    report jsonb not null
);

-- Only the publication of a row and the time of its latest request ever change.
-- What supersedes it is worked out when it is read.
create table estimate (
    id uuid primary key,
    sequence bigint generated always as identity,
    owner text not null,
    job uuid,
    import_id uuid references estimate_import,
    submitted_at timestamptz not null,
    -- Equal for estimates that can supersede each other.
    lineage text not null,
    method text,
    campaign text,
    citation text,
    datasets uuid[] not null,
    -- The hashes of those datasets' files.
    originals text[] not null default '{}',
    sources text[] not null,
    starts_at timestamptz not null,
    ends_at timestamptz not null,
    rate_kg_per_hour double precision not null,
    sigma_kg_per_hour double precision,
    lower95_kg_per_hour double precision,
    upper95_kg_per_hour double precision,
    -- Not jsonb, which would reorder the parts.
    budget json not null,
    flags jsonb not null,
    published_at timestamptz,
    published_by text,
    check ((job is null) <> (import_id is null)),
    check (starts_at <= ends_at)
);
create index on estimate (starts_at, sequence);
create index on estimate (lineage);
create index on estimate (campaign);
create index on estimate (import_id);
create index on estimate using gin (sources);
