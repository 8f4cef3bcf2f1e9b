create table facility (
    id text collate "C" primary key,
    name text not null,
    -- The name in lower case and without accents.
    search_name text not null,
    position geometry(Point, 4326),
    operator text,
    simulated boolean not null default false,
    -- The reporting year from which an import took name and position. Null once an admin has set them.
    described_year integer
);
create index on facility using gist (position);

create table facility_identifier (
    facility_id text collate "C" not null references facility,
    register text not null,
    identifier text not null
);
create unique index on facility_identifier (lower(identifier), register);
create index on facility_identifier (facility_id);

create table source (
    id text collate "C" primary key,
    name text not null,
    facility_id text collate "C" not null references facility,
    type text not null,
    position geometry(Point, 4326),
    leak_percent double precision not null,
    ch4_error_percentage_points double precision not null,
    airflow_error_m3_per_min double precision not null
);
create index on source (facility_id);
create index on source using gist (position);
