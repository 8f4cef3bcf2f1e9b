-- What the import of a grid says about its file.
alter table inventory add grid json;
-- What an import did about the identity of its facilities.
alter table inventory add identity jsonb;
alter table inventory add hourly jsonb;

alter table annual_figure add modelled boolean not null default false, add note text;
alter table point_figure add modelled boolean not null default false, add note text;

create table hourly_figure (
    inventory_id uuid not null references inventory,
    source_id text collate "C" not null references source,
    start_millis bigint not null,
    end_millis bigint not null,
    kg_per_hour double precision not null check (kg_per_hour >= 0),
    primary key (source_id, inventory_id, end_millis),
    check (start_millis < end_millis)
);
create index on hourly_figure (inventory_id);

create table coal_output (
    facility_id text collate "C" not null references facility,
    -- Null for a capacity.
    year integer,
    -- Null for an output that an admin or a regulator declared.
    inventory_id uuid references inventory,
    basis text not null,
    kt double precision not null check (kt >= 0),
    coking_percent double precision,
    kind_of_coal text,
    citation text
);
create index on coal_output (facility_id);
create unique index on coal_output (facility_id, year) where inventory_id is null;
