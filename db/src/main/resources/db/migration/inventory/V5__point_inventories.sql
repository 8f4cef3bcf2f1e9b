alter table inventory add simulated boolean not null default false;
-- What became of the points of a file that has some.
alter table inventory add points jsonb;

-- The mine, in lower case and without accents, for which an import of points made the facility.
alter table facility add points_mine text;

create table point_figure (
    inventory_id uuid not null references inventory,
    year integer not null,
    source_id text collate "C" not null references source,
    kg_per_year double precision not null check (kg_per_year >= 0),
    -- As this file gives it in the first of the lines.
    position geometry(Point, 4326) not null,
    lines bigint[] not null,
    primary key (inventory_id, year, source_id)
);
create index on point_figure (source_id, year);
