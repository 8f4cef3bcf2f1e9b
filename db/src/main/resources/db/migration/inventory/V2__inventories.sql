-- Imported files, byte for byte.
create table original_part (
    sha256 text not null,
    part integer not null,
    content bytea not null,
    primary key (sha256, part)
);

create table inventory (
    id uuid primary key,
    -- The order of import: the latest that holds a facility and year wins.
    sequence bigint generated always as identity unique,
    -- Of type, bytes and reading options.
    fingerprint text not null unique,
    type text not null,
    name text not null,
    sha256 text not null,
    imported_at timestamptz not null,
    imported_by text not null,
    years integer[] not null,
    facilities integer not null,
    report jsonb not null
);

create table annual_figure (
    inventory_id uuid not null references inventory,
    year integer not null,
    facility_id text collate "C" not null references facility,
    kg_per_year double precision not null check (kg_per_year >= 0),
    -- Sector and position as this file gives them for this year.
    sector text,
    position geometry(Point, 4326),
    line bigint not null,
    primary key (inventory_id, year, facility_id)
);
create index on annual_figure (facility_id, year);
